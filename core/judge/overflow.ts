// A document can have millions of findings. Past a limit, the first of each kind stands for the rest.
import { LIMITS } from '../limits';
import { plural } from '../text/quote';
import type { Finding } from './finding';

export const MOST_FINDINGS = LIMITS.findings.most;

const nameOf = ({ code, subject }: Finding): string =>
  code === 'markup-removed' && 'name' in subject ? subject.name : subject.kind;

/** In all that a verdict or a server's count of errors asks. */
const areAlike = (a: Finding, b: Finding): boolean =>
  a.code === b.code &&
  a.effect === b.effect &&
  a.severity === b.severity &&
  a.rejects === b.rejects &&
  nameOf(a) === nameOf(b) &&
  a.leak?.holes[0] === b.leak?.holes[0] &&
  a.leak?.severity === b.leak?.severity &&
  !a.leak?.what === !b.leak?.what;

/** The first of each kind, with its end tag. Start tags come before their end tags. */
export function firstOfEachKind(findings: readonly Finding[]): Finding[] {
  const firsts: Finding[] = [];
  const kinds: (Finding & { more: number })[] = [];
  const counted = new Set<number>();
  for (const finding of findings) {
    const { closes, start, more = 0 } = finding;
    if (closes !== undefined) {
      if (!counted.delete(closes)) firsts.push(finding);
      continue;
    }
    const kind = kinds.find((each) => areAlike(each, finding));
    if (kind) {
      kind.more += weightOf(finding);
      if (finding.effect !== 'removed') counted.add(start);
    } else {
      const first = { ...finding, more };
      kinds.push(first);
      firsts.push(first);
    }
  }
  return firsts;
}

/** For sorted findings: at most the limit and one of each kind, whose message tells of the rest. */
export function withinLimit(findings: Finding[]): Finding[] {
  if (findings.length <= MOST_FINDINGS && !findings.some(({ more }) => more)) return findings;
  const held = findings.slice(0, MOST_FINDINGS).concat(firstOfEachKind(findings.slice(MOST_FINDINGS)));
  return held.map((finding) => {
    const { more, message } = finding;
    if (!more) return finding;
    const rest = plural(more, 'more of this kind is', 'more of this kind are');
    return {
      ...finding,
      message: `${message} ${rest} only counted: a document lists ${plural(MOST_FINDINGS, 'finding')}.`,
    };
  });
}

/** How many findings one stands for. */
export const weightOf = ({ more = 0 }: Pick<Finding, 'more'>): number => 1 + more;
