// IntelliJ and Eclipse can neither run a bare command nor ask for a kind, so these are in the plain list of actions.
import { findTemplateLogic } from '../../../core/content/template-logic';
import { isLoss } from '../../../core/judge/finding';
import { COMMANDS } from '../../protocol';
import type { ContentContext } from '../plumbing/contexts';
import { digestOf } from '../plumbing/tied-edit';
import { REMOVE_ALL, SANITIZE } from './kinds';
import { canWait, type Offer } from './offers';

/** Wherever the cursor is. Not in a template, where one stroke would take its logic. */
export function wholeDocumentActions({ document, findings, client }: ContentContext): Offer[] {
  const html = document.getText();
  if (!findings.some(isLoss) || findTemplateLogic(html)) return [];
  const removeAll = {
    title: 'AntiSamy: Remove All That the Policy Strips',
    kind: REMOVE_ALL,
    removal: { digest: digestOf(html) },
  };
  const title = 'AntiSamy: Sanitize Document';
  const command = { title, command: COMMANDS.sanitizeDocument, arguments: [document.uri] };
  return [...(canWait(client) ? [removeAll] : []), { title, kind: SANITIZE, command }];
}
