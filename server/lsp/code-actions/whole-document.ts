// IntelliJ and Eclipse can neither run a bare command nor ask for a kind, so these are in the plain list of actions.
import { isDropped } from '../../../core/judge/finding';
import { COMMANDS } from '../../protocol';
import type { ContentContext } from '../plumbing/contexts';
import { digestOf } from '../plumbing/tied-edit';
import { logicIn } from './fields';
import { REMOVE_ALL, SANITIZE } from './kinds';
import { canWait, type Offer } from './offers';

/** Wherever the cursor is. Not in a template, where one stroke would take its logic. */
export function wholeDocumentActions(context: ContentContext): Offer[] {
  const { document, findings, client } = context;
  const html = document.getText();
  if (!findings.some(isDropped) || logicIn(context)) return [];
  const removeAll = {
    title: 'AntiSamy: Remove All That the Policy Strips',
    kind: REMOVE_ALL,
    removal: { digest: digestOf(html) },
  };
  const title = 'AntiSamy: Sanitize Document';
  const command = { title, command: COMMANDS.sanitizeDocument, arguments: [document.uri] };
  return [...(canWait(client) ? [removeAll] : []), { title, kind: SANITIZE, command }];
}
