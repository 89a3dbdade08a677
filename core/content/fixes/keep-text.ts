// Fixes that keep what the author wrote, by spelling it so that the server reads it as it is meant.
import { locatorOf } from '../../html/references';
import { findEscapedQuotes } from '../../judge/html/escaped-quotes';
import { garblingOf } from '../../judge/html/garbled-values';
import { isLoss, type Finding } from '../../judge/finding';
import type { ScanResult } from '../../judge/result';
import type { Policy } from '../../policy/model';
import { decodingsIn, describeExcess, scanAnySize } from '../../scan';
import { applyEdits, type Edit, type Span } from '../../text/span';
import { respellMisread } from './escapes';
import { refuseIfScanFails, type Fix, type Leftover } from './fix';
import { nameLoss } from '../kinds';
import { proseFinder } from './prose';
import { refusalOver, removeFromScanned } from './remove';
import { isThrow } from '../server-refusal';

export interface Respelling {
  readonly title: string;
  readonly edits: Edit[];
  /** It is more likely what the author wants than a removal. */
  readonly isSure: boolean;
}

/** The second is for a server that decodes the first back into a tag. */
const SPELLINGS = [
  { text: '&lt;', title: 'Keep as text: write "<" as "&lt;"' },
  { text: '< ', title: 'Keep as text: put a space after "<"' },
];

/** A supposed tag can hide more prose, which shows once it is text. */
const MOST_ROUNDS = 4;

interface Escaped {
  readonly title: string;
  readonly edits: Edit[];
  readonly html: string;
  readonly result: ScanResult;
}

/** The first spelling that a scan shows to make text of these `<`, which are in order. */
function escape(
  html: string,
  policy: Policy,
  before: ScanResult,
  openers: readonly number[],
): Escaped | undefined {
  for (const { text, title } of SPELLINGS) {
    const edits = openers.map((start) => ({ start, end: start + 1, text }));
    const edited = applyEdits(html, edits);
    if (describeExcess(edited, policy) && !describeExcess(html, policy)) continue;
    const result = scanAnySize(edited, policy);
    const starts = new Set(openers.map((start, index) => start + index * (text.length - 1)));
    const isStillLost = result.findings.some((found) => isLoss(found) && starts.has(found.start));
    const throwsMore = result.findings.filter(isThrow).length > before.findings.filter(isThrow).length;
    if (!isStillLost && !throwsMore) return { title, edits, html: edited, result };
  }
  return undefined;
}

function respellReference(html: string, policy: Policy, span: Span): Respelling | undefined {
  const { title, edits } = respellMisread(html, span);
  // A server that decodes before it scans reads the new spelling as the old, and throws on it.
  const isUndone = edits.some(({ text }) => text === '&amp;') && decodingsIn('&amp;', policy).length > 0;
  return isUndone ? undefined : { title, edits, isSure: true };
}

/** Words can also be joined by the loss of a rule, and split by a doctype. */
export const isAboutSpace = ({ subject }: Finding): boolean =>
  subject.kind === 'other' && subject.name === 'space';

/** The fix for one finding, if its text can be kept. */
export function findRespelling(html: string, policy: Policy, finding: Finding): Respelling | undefined {
  const { code, start, end, focus } = finding;
  const misread = code === 'java-garbles-text' ? finding : garblingOf(finding) && focus;
  if (misread && html[misread.start] === '&') return respellReference(html, policy, misread);
  if (code === 'words-joined' && isAboutSpace(finding))
    return { title: 'Write the space as "&nbsp;"', edits: [{ start, end, text: '&nbsp;' }], isSure: true };
  if (!isLoss(finding)) return undefined;
  const backslashes = findEscapedQuotes(html)(finding);
  if (backslashes) {
    const edits = backslashes.map((span) => ({ ...span, text: '' }));
    return { title: 'Remove the backslashes before the quotes', edits, isSure: true };
  }
  const prose = proseFinder(html)(finding);
  const escaped =
    prose && refuseIfScanFails(() => escape(html, policy, scanAnySize(html, policy), prose.openers));
  return escaped && 'edits' in escaped
    ? { title: escaped.title, edits: escaped.edits, isSure: prose.isSure }
    : undefined;
}

/** What `--fix` does: makes text of the prose among the chosen losses, and removes the others. */
export function fixFromScanned(
  html: string,
  policy: Policy,
  before: ScanResult,
  chosen: readonly Finding[],
  rounds = MOST_ROUNDS,
): Fix {
  const proseOf = proseFinder(html);
  const prose = new Map(
    chosen.filter(isLoss).flatMap((loss) => {
      const found = proseOf(loss);
      return found?.isSure ? [[loss, found.openers] as const] : [];
    }),
  );
  if (prose.size === 0) return removeFromScanned(html, policy, before, chosen);
  const openers = [...new Set([...new Set(prose.values())].flat())].sort((a, b) => a - b);
  const escaped = rounds > 0 ? escape(html, policy, before, openers) : undefined;
  if (!escaped) return leavingProse(html, policy, before, chosen, new Set(prose.keys()));

  const locate = locatorOf(escaped.edits.map(({ start, end, text }) => ({ start, end, decoded: text })));
  const wanted = new Set(chosen.map(({ start }) => start));
  const spared = new Set(
    before.findings.filter(isLoss).flatMap(({ start }) => (wanted.has(start) ? [] : start)),
  );
  const rest = escaped.result.findings.filter((found) => !spared.has(locate(found).start));
  const removal = fixFromScanned(escaped.html, policy, escaped.result, rest, rounds - 1);
  const cuts = 'edits' in removal ? removal.edits.map((edit) => ({ ...edit, ...locate(edit) })) : [];
  return { edits: withEscapes(cuts, escaped.edits), left: removal.left };
}

/** Prose that cannot be made text is not deleted either. */
function leavingProse(
  html: string,
  policy: Policy,
  before: ScanResult,
  chosen: readonly Finding[],
  prose: ReadonlySet<Finding>,
): Fix {
  const others = chosen.filter((loss) => !prose.has(loss));
  const removal = removeFromScanned(html, policy, before, others);
  const kept = [...prose].map((loss): Leftover => ({ name: nameLoss(html, loss), reason: 'deletes-text' }));
  const left = [...kept, ...(removal.left ?? [])];
  return 'edits' in removal && removal.edits.length > 0 ? { edits: removal.edits, left } : refusalOver(left);
}

/** An escape inside something that goes is not needed. Both lists are sorted. */
function withEscapes(cuts: readonly Edit[], escapes: readonly Edit[]): Edit[] {
  let next = 0;
  const needed = escapes.filter(({ start }) => {
    while ((cuts[next]?.end ?? Infinity) <= start) next++;
    return (cuts[next]?.start ?? Infinity) > start;
  });
  return [...cuts, ...needed].sort((a, b) => a.start - b.start || a.end - b.end);
}
