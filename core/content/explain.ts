import { isRespelling } from '../judge/css/damage';
import { isDropped, isLetThrough, type Finding, type ScanDetails } from '../judge/finding';
import type { Span } from '../text/span';
import { explainFinding } from './explain/finding';
import { explainKept, explainRewrite } from './explain/kept';
import { explainMisreading } from './explain/misreading';
import type { Voice } from './explain/words';

export interface ScannedDocument {
  readonly html: string;
  readonly findings: readonly Finding[];
  /** Asked for only where nothing is marked. */
  details(): ScanDetails;
}

export interface Explanation extends Span {
  /** In the voice's style. */
  readonly text: string;
}

/** What the policy does to the character at `offset`, and why. */
export function explainAt(document: ScannedDocument, offset: number, voice: Voice): Explanation | undefined {
  const finding = narrowestAt(document.findings, offset);
  if (finding && (isDropped(finding) || isLetThrough(finding))) {
    const opening = document.findings.find(
      ({ start, code }) => start === finding.closes && code === finding.code,
    );
    const paragraphs = explainFinding(voice, document.html, opening ?? finding);
    return explanation(
      finding,
      paragraphs.toSpliced(1, 0, ...explainMisreading(voice, document.html, finding, paragraphs)),
    );
  }
  const details = document.details();
  const kept = narrowestAt(details.kept, offset);
  const isHarmed = finding && (isRespelling(finding) || finding.code === 'java-garbles-text');
  const rewrite = isHarmed ? undefined : narrowestAt(details.rewrites, offset);
  const span = rewrite ?? kept ?? finding;
  return (
    span &&
    explanation(span, [
      ...(kept ? [explainKept(voice, kept)] : []),
      ...(rewrite ? [explainRewrite(voice, rewrite, document.html.slice(rewrite.start, rewrite.end))] : []),
      ...(finding ? explainFinding(voice, document.html, finding) : []),
    ])
  );
}

function explanation({ start, end }: Span, paragraphs: readonly string[]): Explanation {
  return { start, end, text: paragraphs.join('\n\n') };
}

function narrowestAt<Item extends Span>(items: readonly Item[], offset: number): Item | undefined {
  return items
    .filter(({ start, end }) => start <= offset && offset < end)
    .sort((a, b) => a.end - a.start - (b.end - b.start))[0];
}
