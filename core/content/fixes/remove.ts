import { droppedAmong, type Finding } from '../../judge/finding';
import type { ScanResult } from '../../judge/result';
import type { Policy } from '../../policy/model';
import { describeExcess, scanAnySize } from '../../scan';
import { applyEdits, type Edit } from '../../text/span';
import { kindOfLoss, nameLoss } from '../kinds';
import { isThrow } from '../server-refusal';
import { describeLeftovers, refuseIfScanFails, type Fix, type Leftover, type Refusal } from './fix';
import { outlineContent, withoutRuleTraces } from './same-content';
import { smallestEdits } from './smallest-edits';

/** One removal takes at most `most` scans, and fewer where they would read more than `characters` in all. */
const SCANS = { most: 64, least: 4, characters: 10_000_000 };

/** Takes the losses among `findings` out of the source, and leaves all else as the author wrote it. */
export function removalEdits(
  html: string,
  policy: Policy,
  findings: readonly Finding[],
  repair = removeFromScanned,
): Fix {
  return refuseIfScanFails(() => repair(html, policy, scanAnySize(html, policy), findings));
}

export function removeAllLosses(html: string, policy: Policy): Fix {
  return refuseIfScanFails(() => {
    const before = scanAnySize(html, policy);
    return removeFromScanned(html, policy, before, before.findings);
  });
}

/** Removes as many of the chosen losses as a scan shows can go with nothing else changed, and lists the rest. */
export function removeFromScanned(
  html: string,
  policy: Policy,
  before: ScanResult,
  chosen: readonly Finding[],
): Fix {
  const losses = droppedAmong(before.findings);
  const withTheirEnds = (some: readonly Finding[]): Finding[] => {
    const starts = new Set(some.map(pairStart));
    return losses.filter((loss) => starts.has(pairStart(loss)));
  };
  const editsFor = (going: readonly Finding[]): Edit[] => smallestEdits(html, going, policy.traits);
  const wanted = withTheirEnds(droppedAmong(chosen));
  if (wanted.length === 0) return { edits: [] };

  const faultIn = judgeOfEdits(html, policy, before);
  const { passed, failed } = searchByHalves(
    [...new Map(wanted.toReversed().map((loss) => [pairStart(loss), loss])).values()].reverse(),
    kindOfLoss,
    (some) => {
      const going = withTheirEnds(some);
      return faultIn(applyEdits(html, editsFor(going)), weighed(losses) - going.length);
    },
    scansFor(html, losses),
  );
  const left = failed
    .sort((a, b) => a.item.start - b.item.start)
    .map(({ item, fault }): Leftover => ({ name: nameLoss(html, item), reason: fault ?? 'untried' }));
  if (passed.length === 0) return refusalOver(left);
  return { edits: editsFor(withTheirEnds(passed)), left: left.length > 0 ? left : undefined };
}

/** End tags count too, so a loss that is not listed may stand for two. */
function weighed(losses: readonly Finding[]): number {
  return losses.reduce((sum, { effect, more = 0 }) => sum + 1 + more * (effect === 'removed' ? 1 : 2), 0);
}

function scansFor(html: string, losses: readonly Finding[]): number {
  // Each scan would wait for the slow regexp again.
  if (losses.some(({ code }) => code === 'regexp-timeout')) return SCANS.least;
  return Math.max(SCANS.least, Math.min(SCANS.most, Math.floor(SCANS.characters / html.length)));
}

export function refusalOver(left: readonly Leftover[]): Refusal {
  return { refusal: `Nothing was changed. ${describeLeftovers(left)} Use Sanitize Document.`, left };
}

/** Scans an edited text, and tells what is wrong with it. */
function judgeOfEdits(
  html: string,
  policy: Policy,
  before: ScanResult,
): (edited: string, mostLosses: number) => Leftover['reason'] | undefined {
  const outlineOf = ({ cleanHtml }: ScanResult): string => outlineContent(withoutRuleTraces(cleanHtml));
  const throws = before.findings.filter(isThrow).length;
  const fitted = !describeExcess(html, policy);
  let outline: string | undefined;
  return (edited, mostLosses) => {
    if (fitted && describeExcess(edited, policy)) return 'too-large';
    const after = scanAnySize(edited, policy);
    if (after.findings.filter(isThrow).length > throws) return 'throws';
    if (after.cleanHtml !== before.cleanHtml && outlineOf(after) !== (outline ??= outlineOf(before)))
      return 'changes-content';
    return weighed(droppedAmong(after.findings)) > mostLosses ? 'loses-more' : undefined;
  };
}

/** The same for a start tag and its end tag, which only go together. */
export function pairStart({ start, closes }: Finding): number {
  return closes ?? start;
}

// Finds as many items as can go together, when each trial costs a scan.

export interface Search<Item, Fault> {
  /** The last set that passed the trial. */
  readonly passed: Item[];
  /** The rest. There is no fault for those that the trials ran out on. */
  readonly failed: { readonly item: Item; readonly fault?: Fault }[];
}

/** Faults come in kinds, so a set is cut between two kinds where it can be, as near its middle as possible. */
function halve<Item>(items: readonly Item[], kindOf: (item: Item) => string): [Item[], Item[]] {
  const kinds = items.map(kindOf);
  const middle = items.length / 2;
  const borders = kinds.flatMap((kind, index) => (index > 0 && kind !== kinds[index - 1] ? index : []));
  const cut = borders.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))[0] ?? Math.floor(middle);
  return [items.slice(0, cut), items.slice(cut)];
}

/** Tries all the items, and then halves what fails, largest first. Each trial includes all that has passed. */
export function searchByHalves<Item, Fault>(
  items: readonly Item[],
  kindOf: (item: Item) => string,
  faultOf: (items: readonly Item[]) => Fault | undefined,
  mostTrials: number,
): Search<Item, Fault> {
  let passed: Item[] = [];
  const failed: Search<Item, Fault>['failed'] = [];
  const waiting = [items.toSorted((a, b) => Number(kindOf(a) > kindOf(b)) - Number(kindOf(a) < kindOf(b)))];
  for (let trials = 0; trials < mostTrials; trials++) {
    const next = waiting.sort((a, b) => a.length - b.length).pop();
    if (!next) break;
    const together = [...passed, ...next];
    const fault = faultOf(together);
    if (fault === undefined) passed = together;
    else if (next.length > 1) waiting.push(...halve(next, kindOf));
    else failed.push(...next.map((item) => ({ item, fault })));
  }
  return { passed, failed: [...failed, ...waiting.flat().map((item) => ({ item }))] };
}
