// Marks what ESAPI's decoding does to the source.
import { decodeReferences, type Substitution } from '../../html/references';
import type { Element } from '../../html/tree';
import { makeFinding, type Finding } from '../../judge/finding';
import { bareReferenceFinding, cutsWord } from '../../judge/html/bare-references';
import { quote } from '../../text/quote';
import type { Span } from '../../text/span';
import type { Escapes } from './escapes';

const SUBJECT = { kind: 'other', name: 'escape' } as const;
const NO_SPELLING_HELPS = 'Writing the "&" as &amp; does not help: ESAPI throws on that, as encoded twice.';
/** Enough of what follows an escape to tell how a browser reads it. */
const LOOKAHEAD = 34;

/** A stretch of the source as written, in which a reference has one meaning. */
interface Region extends Span {
  readonly kind: 'text' | 'raw' | 'value';
}

/** A reference that means what it is decoded to gets no mark. */
export function markChanges(html: string, { kind, found }: Escapes, parseSource: () => Element): Finding[] {
  const markChange = (escape: Substitution): Finding => {
    const { start, end, decoded } = escape;
    const message = `${quote(html.slice(start, end))} becomes ${spell(decoded)}: ESAPI decodes ${kind} escapes before it scans.`;
    return makeFinding('escape-decoded', 'removed', escape, message, { ...SUBJECT, becomes: decoded });
  };
  if (kind !== 'HTML') return found.map(markChange);
  const regions = regionsIn(parseSource());
  let next = 0;
  return found.flatMap((reference) => {
    while ((regions[next]?.end ?? Infinity) <= reference.start) next++;
    const region = regions[next];
    if (!region || region.start > reference.start) return [];
    if (changes(html, reference, region)) return markChange(reference);
    const garbles = region.kind === 'text' && cutsWord(html, reference);
    return garbles ? bareReferenceFinding(html, reference, NO_SPELLING_HELPS) : [];
  });
}

/** `second` is what is left to decode once `first` is decoded. Its spans are those of the source. */
export function markIntrusion(html: string, first: Escapes, second: Escapes): Finding[] {
  const written = ({ start, end }: Span): string => quote(html.slice(start, end));
  const example = written(first.found[0] ?? { start: 0, end: 0 });
  return second.found.map((escape) => {
    const reason =
      first.kind === second.kind
        ? `${written(escape)} is encoded twice`
        : `the document mixes ${second.kind} escapes, such as this ${written(escape)}, with ${first.kind} escapes, such as ${example}`;
    return makeFinding(
      'java-would-throw',
      'none',
      escape,
      `ESAPI would throw IntrusionException, because ${reason}.`,
      SUBJECT,
      { rejects: true },
    );
  });
}

function spell(character: string): string {
  const names: Readonly<Record<string, string>> = {
    ' ': 'a space',
    '\t': 'a tab',
    '\n': 'a line break',
    '\r': 'a line break',
  };
  return names[character] ?? quote(character);
}

function regionsIn(root: Element): Region[] {
  const regions: Region[] = [];
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    for (const { valueStart, valueEnd } of element.reopened ? [] : element.attributes)
      regions.push({ start: valueStart, end: valueEnd, kind: 'value' });
    for (const child of element.children) {
      if (child.kind === 'element') pending.push(child);
      else if (child.kind === 'text')
        regions.push({ start: child.start, end: child.end, kind: child.form === 'decoded' ? 'text' : 'raw' });
    }
  }
  return regions.sort((a, b) => a.start - b.start);
}

function changes(html: string, reference: Substitution, region: Region): boolean {
  return (
    region.kind === 'raw' ||
    isReadOtherwise(html, reference, region) ||
    becomesMarkup(html, reference, region)
  );
}

function isReadOtherwise(html: string, { start, end, decoded }: Substitution, region: Region): boolean {
  const rest = /^[#\w]*[;=]?/.exec(html.slice(end, Math.min(region.end, end + LOOKAHEAD)))?.[0] ?? '';
  const read = (text: string): string => decodeReferences(text + rest, region.kind === 'value');
  return read(html.slice(start, end)) !== read(decoded);
}

function becomesMarkup(html: string, { end, decoded }: Substitution, region: Region): boolean {
  if (region.kind === 'text') return decoded === '<' && /[a-z/!?]/i.test(html.charAt(end));
  const opener = html.charAt(region.start - 1);
  return opener === '"' || opener === "'" ? decoded === opener : /[\t\n\f\r >]/.test(decoded);
}
