import { kindOfLoss } from '../../../core/content/kinds';
import { isInvisible } from '../../../core/content/visibility';
import type { Finding } from '../../../core/judge/finding';

interface Kind {
  count: number;
  lastIndex: number;
}

/** The first `most` of each kind, the last of which counts the rest. An end tag follows its start tag. */
export function capRepeats(findings: readonly Finding[], most: number): readonly Finding[] {
  if (most === 0 || findings.length <= most) return findings;
  const listed: Finding[] = [];
  // Invisible losses must not use up the places of visible ones.
  const [visible, invisible] = [new Map<string, Kind>(), new Map<string, Kind>()];
  const hidden = new Set<number>();
  for (const finding of findings) {
    if (finding.closes !== undefined) {
      if (!hidden.has(finding.closes)) listed.push(finding);
      continue;
    }
    const key = kindOfLoss(finding);
    const kinds = isInvisible(finding) ? invisible : visible;
    const kind = kinds.get(key) ?? { count: 0, lastIndex: 0 };
    if (kind.count++ === 0) kinds.set(key, kind);
    if (kind.count <= most) kind.lastIndex = listed.push(finding) - 1;
    else hidden.add(finding.start);
  }
  for (const { count, lastIndex } of [...visible.values(), ...invisible.values()]) {
    const last = listed[lastIndex];
    const rest = count - most;
    if (!last || rest <= 0) continue;
    const note = `${rest.toLocaleString('en')} more like this ${rest === 1 ? 'is' : 'are'} not listed.`;
    listed[lastIndex] = { ...last, message: `${last.message} ${note}` };
  }
  return listed;
}
