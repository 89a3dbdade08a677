import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { firstIndex } from '../text/lists';
import type { Span } from '../text/span';

export function decodeReferences(text: string, inAttribute: boolean): string {
  return inAttribute ? decodeHTMLAttribute(text) : decodeHTML(text);
}

export function normaliseLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** A character reference or CRLF, and what it was read as. */
export interface Substitution extends Span {
  readonly decoded: string;
}

/** `decode` is absent for raw text, where only line ends change. */
export function findSubstitutions(source: string, decode?: (text: string) => string): Substitution[] {
  const found: Substitution[] = [];
  for (const { 0: written, index: start } of source.matchAll(
    decode ? /&[^a-z#\r]?[#a-z\d]+[;=]?|\r\n/gi : /\r\n/g,
  )) {
    const decoded = written === '\r\n' ? '\n' : (decode?.(written) ?? written);
    if (decoded === written) continue;
    // The match may run on past the reference, as in `&ampere`.
    let rest = 0;
    while (rest < decoded.length - 1 && decoded.at(-1 - rest) === written.at(-1 - rest)) rest++;
    found.push({
      start,
      end: start + written.length - rest,
      decoded: decoded.slice(0, decoded.length - rest),
    });
  }
  return found;
}

/** Makes a function from spans of the decoded text to spans of `source`. */
export function sourceLocator(source: string, decode?: (text: string) => string): (span: Span) => Span {
  return locatorOf(findSubstitutions(source, decode));
}

/** The same, for substitutions in the order of the source. */
export function locatorOf(substitutions: readonly Substitution[]): (span: Span) => Span {
  let shift = 0;
  const steps = substitutions.map(({ start, end, decoded }) => {
    shift += end - start - decoded.length;
    return { from: end - shift, shift };
  });
  const locate = (offset: number): number => {
    const next = firstIndex(steps, ({ from }) => from > offset);
    return offset + (next === 0 ? 0 : (steps[next - 1]?.shift ?? 0));
  };
  return ({ start, end }) => ({ start: locate(start), end: locate(end) });
}
