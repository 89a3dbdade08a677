// `href=\"…\"`: HTML that is still escaped as a string of some program. To a parser, such a value has no quotes.
import { firstIndex } from '../../text/lists';
import type { Span } from '../../text/span';
import { isLoss, type Finding } from '../finding';
import type { ScanResult } from '../result';

export const ESCAPED_QUOTES =
  'The quotes here have backslashes before them, as in a JSON or Java string, so they count as part of the value. Unescape the text before it is scanned.';

const ATTRIBUTE = /(?<=\s)([\w:-]+=)(\\+)(["'])[^<>"]{0,2000}?\2\3/g;
const QUOTE_IN_ATTRIBUTE = /(?<==)\\+(?=["'])|\\+(?=["']$)/g;

/** Gives, for a loss in this document that such quotes cause, where their backslashes stand. */
export function findEscapedQuotes(html: string): (loss: Finding) => Span[] | undefined {
  const attributes = html.includes('=\\') ? [...html.matchAll(ATTRIBUTE)] : [];
  return (loss) => {
    if (attributes.length === 0 || loss.code === 'escape-decoded' || !isLoss(loss)) return undefined;
    const { start, end, subject } = loss;
    // A refused value can cost its tag, and the mark then starts before the attribute.
    const blamed =
      subject.kind === 'attribute' && /^\\+["']/.test(subject.value) ? subject.attribute : undefined;
    for (let index = firstEndingAfter(attributes, start); index < attributes.length; index++) {
      const { 0: text, 1: name = '', index: offset } = attributes[index] as RegExpExecArray;
      if (offset > start && (blamed === undefined || offset >= end)) return undefined;
      if (offset > start && name.toLowerCase() !== `${blamed}=`) continue;
      return Array.from(text.matchAll(QUOTE_IN_ATTRIBUTE), (run) => ({
        start: offset + run.index,
        end: offset + run.index + run[0].length,
      }));
    }
    return undefined;
  };
}

function firstEndingAfter(matches: readonly RegExpExecArray[], offset: number): number {
  return firstIndex(matches, ({ index, 0: text }) => index + text.length > offset);
}

/** Adds the true cause to each message that would blame only the policy. */
export function withEscapedQuotesNamed(html: string, result: ScanResult): ScanResult {
  // A single character is the quickest to look for.
  if (!html.includes('\\') || !html.includes('=\\')) return result;
  const backslashesOf = findEscapedQuotes(html);
  const findings = result.findings.map((finding) =>
    backslashesOf(finding) ? { ...finding, message: `${finding.message} ${ESCAPED_QUOTES}` } : finding,
  );
  return { ...result, findings };
}
