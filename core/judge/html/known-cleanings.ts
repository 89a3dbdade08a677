// Equal start tags fare alike, so the first is judged and the others take over its outcome.
import { SharedAttributes, shiftAttributes, type Attribute, type StartTag } from '../../html/tree';
import { isTimeout, shiftFinding, type Finding } from '../finding';
import type { ScanState } from './state';

/** Offsets count from the tag's start. */
interface Cleaning {
  readonly kept: SharedAttributes;
  readonly findings: readonly Finding[];
}

const NO_FINDINGS: readonly Finding[] = [];

/** If an equal tag has stayed before, repeats its findings here and gives the attributes that it kept. */
export function recallCleaning(
  { findings }: ScanState,
  { shared, start }: StartTag,
): SharedAttributes | undefined {
  const known = shared?.cleaning as Cleaning | undefined;
  if (!known) return undefined;
  for (const finding of known.findings) findings.push(shiftFinding(finding, start));
  return known.kept;
}

/** For a tag that stays, with the findings made since there were `findingCount`. */
export function noteCleaning(
  state: ScanState,
  { shared, start }: StartTag,
  kept: readonly Attribute[],
  findingCount: number,
): SharedAttributes | undefined {
  if (!shared) return undefined;
  // `-start` could be -0, which is no small integer: the engine would then box the offsets of every later scan.
  const back = 0 - start;
  const findings =
    state.findings.length === findingCount
      ? NO_FINDINGS
      : state.findings.slice(findingCount).map((finding) => shiftFinding(finding, back));
  if (findings.some(isTimeout)) return undefined;
  const cleaning: Cleaning = { kept: new SharedAttributes(shiftAttributes(kept, back)), findings };
  shared.cleaning = cleaning;
  return cleaning.kept;
}
