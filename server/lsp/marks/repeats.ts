import { isInvisible, nameInKind } from '../../../core/for-content';
import type { Finding } from '../../../core/judge/finding';

interface Kind {
  count: number;
  lastIndex: number;
}

/** By code and then by name, since joining the two for each finding would cost more than all the rest. */
class Kinds {
  private readonly byCode = new Map<string, Map<string | undefined, Kind>>();

  get all(): Kind[] {
    return [...this.byCode.values()].flatMap((byName) => [...byName.values()]);
  }

  of(finding: Finding): Kind {
    let byName = this.byCode.get(finding.code);
    if (!byName) this.byCode.set(finding.code, (byName = new Map<string | undefined, Kind>()));
    const name = nameInKind(finding);
    let kind = byName.get(name);
    if (!kind) byName.set(name, (kind = { count: 0, lastIndex: 0 }));
    return kind;
  }
}

/** The first `most` of each kind, the last of which counts the rest. An end tag follows its start tag. */
export function capRepeats(findings: readonly Finding[], most: number): readonly Finding[] {
  if (most === 0 || findings.length <= most) return findings;
  const listed: Finding[] = [];
  // Invisible losses must not use up the places of visible ones.
  const [visible, invisible] = [new Kinds(), new Kinds()];
  const hidden = new Set<number>();
  for (const finding of findings) {
    if (finding.closes !== undefined) {
      if (!hidden.has(finding.closes)) listed.push(finding);
      continue;
    }
    // Its message tells of those that no scan holds.
    if (finding.more) {
      listed.push(finding);
      continue;
    }
    const kind = (isInvisible(finding) ? invisible : visible).of(finding);
    if (++kind.count <= most) kind.lastIndex = listed.push(finding) - 1;
    else hidden.add(finding.start);
  }
  for (const { count, lastIndex } of [...visible.all, ...invisible.all]) {
    const last = listed[lastIndex];
    const rest = count - most;
    if (!last || rest <= 0) continue;
    const note = `${rest.toLocaleString('en')} more like this ${rest === 1 ? 'is' : 'are'} not listed.`;
    listed[lastIndex] = { ...last, message: `${last.message} ${note}` };
  }
  return listed;
}
