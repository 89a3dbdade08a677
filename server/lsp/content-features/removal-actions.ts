import { LSPErrorCodes, ResponseError, type CodeAction } from 'vscode-languageserver';
import { escapeAmpersands } from '../../../core/assist/escapes';
import type { Fix } from '../../../core/assist/fix';
import { kindOfLoss, nameLoss } from '../../../core/assist/kinds';
import { removalEdits } from '../../../core/assist/remove';
import { isUnfinished } from '../../../core/assist/unfinished';
import { isLoss, type Finding } from '../../../core/scan/finding';
import { COMMANDS } from '../../protocol';
import type { ContentContext } from '../features';
import { FIX_ALL, QUICK_FIX } from './action-kinds';

/** Names the losses to remove without listing them. With neither field it means all. */
interface Scope {
  readonly start?: number;
  readonly kind?: string;
}

interface RemovalData extends Scope {
  readonly uri: string;
  readonly version: number;
}

const HALF_TYPED: Fix = {
  refusal: 'A tag or comment is not closed yet, and would take what follows it away too.',
};

export function removeThisActions(context: ContentContext, loss: Finding): CodeAction[] {
  const { document, locator } = context;
  if (loss.code === 'java-garbles-text') {
    const edit = locator.editDocument(document, escapeAmpersands(document.getText(), loss));
    return [{ title: 'Write "&" as "&amp;"', kind: QUICK_FIX, isPreferred: true, edit }];
  }
  const name = nameLoss(document.getText(), loss);
  const title = loss.effect === 'encoded' ? `Write ${name} as text` : `Remove ${name}`;
  return removal(context, { title, kind: QUICK_FIX, isPreferred: true }, { start: loss.start });
}

export function removeManyActions(context: ContentContext, loss: Finding): CodeAction[] {
  const kind = kindOfLoss(loss);
  const alike = count(context, { kind });
  const all = count(context, {});
  const name = nameLoss(context.document.getText(), loss);
  const ofKind = { title: `Remove all ${alike} of this kind: ${name}`, kind: QUICK_FIX };
  const everything = { title: `Remove all ${all} things that the policy strips`, kind: QUICK_FIX };
  return [
    ...(alike > 1 ? removal(context, ofKind, { kind }) : []),
    ...(all > alike ? removal(context, everything, {}) : []),
  ];
}

/** Runs unasked on save, so only under a policy that someone chose, and never with a command in place of an edit. */
export function fixAllActions(context: ContentContext): CodeAction[] {
  if (!context.policyInfo.chosen || count(context, {}) === 0) return [];
  const action = { title: 'Remove all that the AntiSamy policy strips', kind: FIX_ALL };
  const html = context.document.getText();
  const fix = context.findings.some((loss) => isUnfinished(html, loss))
    ? HALF_TYPED
    : removeScope(context, {});
  if ('edits' in fix) return [{ ...action, edit: context.locator.editDocument(context.document, fix.edits) }];
  return context.client.disabledActions ? [{ ...action, disabled: { reason: fix.refusal } }] : [];
}

/** Checking an edit costs two scans, and editors ask at every cursor move, so it waits where the editor lets it. */
function removal(context: ContentContext, action: CodeAction, scope: Scope): CodeAction[] {
  const { document, client, locator } = context;
  const { uri, version } = document;
  if (client.resolvesEdits) return [{ ...action, data: { uri, version, ...scope } satisfies RemovalData }];
  const fix = removeScope(context, scope);
  if ('edits' in fix) return [{ ...action, edit: locator.editDocument(document, fix.edits) }];
  const title = `Sanitize Document (small edits cannot do this: ${action.title})`;
  return [
    { title, kind: QUICK_FIX, command: { title, command: COMMANDS.sanitizeDocument, arguments: [uri] } },
  ];
}

export function resolveCodeAction(context: ContentContext, action: CodeAction): CodeAction {
  const data = action.data as RemovalData;
  if (data.version !== context.document.version) {
    throw new ResponseError(
      LSPErrorCodes.ContentModified,
      'The document has changed, so the fix was not applied.',
    );
  }
  const fix = removeScope(context, data);
  if ('refusal' in fix) throw new ResponseError(LSPErrorCodes.RequestFailed, fix.refusal);
  return { ...action, edit: context.locator.editDocument(context.document, fix.edits) };
}

function lossesOf({ findings }: ContentContext, { start, kind }: Scope): Finding[] {
  return findings.filter(
    (loss) =>
      isLoss(loss) &&
      (start ?? loss.start) === loss.start &&
      (kind === undefined || kind === kindOfLoss(loss)),
  );
}

function count(context: ContentContext, scope: Scope): number {
  return lossesOf(context, scope).filter(({ closes }) => closes === undefined).length;
}

function removeScope(context: ContentContext, scope: Scope): Fix {
  return removalEdits(context.document.getText(), context.policy, lossesOf(context, scope));
}
