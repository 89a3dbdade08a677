import type { CodeActionParams, Diagnostic } from 'vscode-languageserver';
import { isOversize, pairStart } from '../../../core/for-content';
import { CONTENT_CODES } from '../../../core/judge/codes';
import { asDropped, isDropped, isLoss, type Finding } from '../../../core/judge/finding';
import type { Span } from '../../../core/text/span';
import { COMMANDS } from '../../protocol';
import type { ContentContext } from '../plumbing/contexts';
import type { PlacedFix } from '../plumbing/folder-fixes';
import { spanOf } from '../plumbing/positions';
import { digestOf } from '../plumbing/tied-edit';
import { policyActions } from './allow';
import { logicIn } from './fields';
import { FIX_ALL, isAskedFor, QUICK_FIX, REMOVE_ALL, SANITIZE } from './kinds';
import { canWait, type Offer } from './offers';
import { contentActions, fixAllActions, removeManyActions, shrinkActions } from './remove';

/** A selection can touch thousands of marks, and a menu for more than a few helps nobody. */
const MOST_FINDINGS = 3;
const FIXABLE_WARNINGS: ReadonlySet<string> = new Set([
  'css-for-xhtml',
  'java-garbles-text',
  'java-self-closes',
  'space-added',
  'words-joined',
]);

export function contentOffers(
  context: ContentContext,
  { range, context: asked }: CodeActionParams,
  turnOff: (codes: readonly string[]) => Offer[],
): Offer[] {
  const { only, diagnostics } = asked;
  const span = spanOf(context.document, range);
  return [
    ...(!only || isAskedFor(QUICK_FIX, only)
      ? [
          ...quickFixes(context, span, diagnostics),
          ...turnOff(context.template ? [] : remarksIn(context.findings, span)),
        ]
      : []),
    ...(only && isAskedFor(FIX_ALL, only) ? fixAllActions(context) : []),
    // An editor may run all of `source` on save, so that is not enough to ask for these.
    ...wholeDocumentActions(context).filter(({ kind = '' }) => only?.includes(kind) ?? true),
  ];
}

function quickFixes(context: ContentContext, span: Span, diagnostics: readonly Diagnostic[]): Offer[] {
  if (context.template) return templateActions(context, span, diagnostics);
  const findings = findingsIn(context.findings, span);
  const ownFixes = findings.flatMap((finding) => {
    const shown = diagnostics.filter(
      ({ code, range }) => code === finding.code && context.document.offsetAt(range.start) === finding.start,
    );
    const actions = [...contentActions(context, finding), ...policyActions(context, asDropped(finding))];
    return actions.map((action) => ({ ...action, diagnostics: shown }));
  });
  const loss = findings.find(isDropped);
  if (loss) return [...ownFixes, ...removeManyActions(context, loss), ...folderActions(context)];
  const isAtLimit = context.findings.some(
    (found) => isOversize(found) && found.start <= span.end && span.start <= found.end,
  );
  return isAtLimit ? [...ownFixes, ...shrinkActions(context)] : ownFixes;
}

/** What a menu offers to turn off: not a real loss or an error, which would go on happening unseen. */
function remarksIn(findings: readonly Finding[], { start, end }: Span): string[] {
  const isRemark = (found: Finding): boolean => {
    const { severity } = CONTENT_CODES[found.code];
    return isLoss(found) ? severity === 'information' : severity !== 'error';
  };
  return findings
    .filter((found) => found.start <= end && start <= found.end && isRemark(found))
    .map(({ code }) => code);
}

/** One finding for each pair of tags. */
function findingsIn(findings: readonly Finding[], { start, end }: Span): Finding[] {
  const touched = findings.filter(
    (found) =>
      found.start <= end && start <= found.end && (isDropped(found) || FIXABLE_WARNINGS.has(found.code)),
  );
  // Between two marks, the cursor means the one that it stands in front of.
  const inside = touched.filter((found) => start < found.end && (found.start < end || start === end));
  const meant = new Map(
    (inside.length > 0 ? inside : touched).toReversed().map((found) => [pairStart(found), found]),
  );
  return [...meant.values()].sort((a, b) => a.start - b.start).slice(0, MOST_FINDINGS);
}

function offerOf({ document }: ContentContext, { title, command }: PlacedFix): Offer {
  return { title, kind: QUICK_FIX, command: { title, command, arguments: [document.uri] } };
}

/** For a mark in a file that the policy may never see. Beside the configuration, the folder is the whole project. */
function folderActions(context: ContentContext): Offer[] {
  return context.folderFixes().flatMap((fix) => (fix.folder === '' ? [] : offerOf(context, fix)));
}

/** For the hint on a template. */
function templateActions(context: ContentContext, span: Span, shown: readonly Diagnostic[]): Offer[] {
  const { template } = context;
  if (!template || span.end < template.start || template.end < span.start) return [];
  const diagnostics = shown.filter(({ code }) => code === 'template');
  return context.folderFixes().map((fix) => ({ ...offerOf(context, fix), diagnostics }));
}

/**
 * IntelliJ and Eclipse can neither run a bare command nor ask for a kind, so these are in the plain list of actions,
 * wherever the cursor is. Not in a template, where one stroke would take its logic.
 */
function wholeDocumentActions(context: ContentContext): Offer[] {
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
