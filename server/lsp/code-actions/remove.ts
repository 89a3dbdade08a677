import { basename } from 'node:path';
import {
  describeLeftovers,
  fixFromScanned,
  kindOfLoss,
  removalEdits,
  removeFromScanned,
  templateNotice,
  type Edits,
  type Fix,
} from '../../../core/for-content';
import { asDropped, isDropped, type Finding } from '../../../core/judge/finding';
import { excerpt } from '../../../core/text/quote';
import { COMMANDS, type Failure } from '../../protocol';
import type { ContentContext } from '../plumbing/contexts';
import { digestOf, type TiedEdit } from '../plumbing/tied-edit';
import { fileOfUri } from '../plumbing/uris';
import { hasUnfinished, logicIn, nameLossIn, removeFromValues, respellIn } from './fields';
import { FIX_ALL, QUICK_FIX } from './kinds';
import { canWait, type Offer, type Removal, type Scope } from './offers';

const HALF_TYPED: Fix = {
  refusal: 'A tag or comment is not closed yet, and would take what follows it away too.',
};

/** Fixes on the content's side. Keeping the text comes first, unless it may as well be markup. */
export function contentActions(context: ContentContext, finding: Finding): Offer[] {
  const respelling = respellIn(context, finding);
  const isRemovable = isDropped(finding) && finding.code !== 'java-garbles-text';
  const removals = isRemovable ? removeThisActions(context, finding, !respelling?.isSure) : [];
  if (!respelling) return removals;
  const { title, edits, isSure } = respelling;
  const edit = context.locator.editDocument(context.document, edits);
  const keeping = { title, kind: QUICK_FIX, edit };
  return isSure ? [{ ...keeping, isPreferred: true }, ...removals] : [...removals, keeping];
}

function removeThisActions(context: ContentContext, loss: Finding, isPreferred: boolean): Offer[] {
  const name = nameLossIn(context, loss);
  const written =
    asDropped(loss).effect === 'encoded' ? 'as text' : loss.code === 'escape-decoded' && 'as it is decoded';
  const title = written ? `Write ${name} ${written}` : `Remove ${name}`;
  return removal(context, { title, kind: QUICK_FIX, isPreferred }, { start: loss.start });
}

/** Not in a template, where one stroke would take logic that the user has not looked at. */
export function removeManyActions(context: ContentContext, loss: Finding): Offer[] {
  if (logicIn(context)) return [];
  const kind = kindOfLoss(loss);
  const alike = count(context, { kind });
  const all = count(context, {});
  const name = nameLossIn(context, loss);
  const ofKind = { title: `Remove all ${alike} of this kind: ${name}`, kind: QUICK_FIX };
  const everything = { title: `Remove all ${all} things that the policy strips`, kind: QUICK_FIX };
  return [
    ...(alike > 1 ? removal(context, ofKind, { kind }) : []),
    ...(all > alike ? removal(context, everything, {}) : []),
  ];
}

/** For the mark where `maxInputSize` ends, which may be far from any loss. */
export function shrinkActions(context: ContentContext): Offer[] {
  const all = count(context, {});
  if (all === 0 || logicIn(context)) return [];
  const title = all > 1 ? `Remove all ${all} things that the policy strips` : 'Remove what the policy strips';
  return removal(context, { title, kind: QUICK_FIX }, {});
}

export interface RemovalEdit {
  readonly edit: TiedEdit;
  /** Sentences on the losses that the edit leaves. */
  readonly left?: string;
}

function editOf({ document, locator }: ContentContext, { edits, left }: Edits): RemovalEdit {
  return { edit: locator.editDocument(document, edits), left: left && describeLeftovers(left) };
}

/** Runs unasked on save, so only under a policy that someone chose, and never with a command in place of an edit. */
export function fixAllActions(context: ContentContext): Offer[] {
  if (!context.policyInfo.chosen || count(context, {}) === 0) return [];
  const action = { title: 'Remove all that the AntiSamy policy strips', kind: FIX_ALL };
  const fix = removeAll(context);
  return 'edits' in fix
    ? [{ ...action, ...editOf(context, fix) }]
    : [{ ...action, disabled: { reason: fix.refusal } }];
}

function removeAll(context: ContentContext): Fix {
  const { document } = context;
  const html = document.getText();
  const logic = logicIn(context);
  const reason = logic ? templateNotice(html, logic) : context.doubtOfKind();
  if (reason) {
    const name = excerpt(basename(fileOfUri(document.uri)));
    return { refusal: `Fix All leaves ${name} as it is: ${reason}.` };
  }
  return hasUnfinished(context) ? HALF_TYPED : removeScope(context, {});
}

/** Checking an edit costs two scans, and editors ask at every cursor move, so it waits where the editor lets it. */
function removal(context: ContentContext, action: Offer, scope: Scope): Offer[] {
  const { document, client } = context;
  const { uri } = document;
  if (canWait(client)) return [{ ...action, removal: { ...scope, digest: digestOf(document.getText()) } }];
  const fix = removeScope(context, scope);
  if ('edits' in fix) {
    // This editor does not tell us when the fix is chosen, so the title has to say it.
    const { edit, left } = editOf(context, fix);
    return [{ ...action, title: left ? `${action.title} (${left})` : action.title, edit }];
  }
  const title = `Sanitize Document (small edits cannot do this: ${action.title})`;
  return [
    { title, kind: QUICK_FIX, command: { title, command: COMMANDS.sanitizeDocument, arguments: [uri] } },
  ];
}

/** Gives nothing if the document is not the one that the removal was offered for. */
export function resolveRemoval(context: ContentContext, removal: Removal): RemovalEdit | Failure | undefined {
  if (removal.digest !== digestOf(context.document.getText())) return undefined;
  const fix = removeScope(context, removal);
  return 'refusal' in fix ? { failure: fix.refusal } : editOf(context, fix);
}

function lossesOf({ findings }: ContentContext, { start, kind }: Scope): Finding[] {
  return findings.filter(
    (loss) =>
      isDropped(loss) &&
      (start ?? loss.start) === loss.start &&
      (kind === undefined || kind === kindOfLoss(loss)),
  );
}

function count(context: ContentContext, scope: Scope): number {
  return lossesOf(context, scope).filter(({ closes }) => closes === undefined).length;
}

function removeScope(context: ContentContext, scope: Scope): Fix {
  const { values, document, policy } = context;
  const misreading = context.misreading();
  if (misreading) return { refusal: misreading };
  const losses = lossesOf(context, scope);
  // Who names what to remove means it. One stroke for everything deletes no prose.
  const repair = scope.start === undefined && scope.kind === undefined ? fixFromScanned : removeFromScanned;
  if (values) return removeFromValues(values, losses, repair);
  return removalEdits(document.getText(), policy, losses, repair);
}
