// Text that is text only because of markup that is about to go.
import { RAW_TEXT_ELEMENTS, TEXT_ONLY_ELEMENTS } from '../../html/elements';
import { decodeReferences } from '../../html/references';
import type { Finding } from '../../judge/finding';
import type { Traits } from '../../policy/traits';
import { quote } from '../../text/quote';
import type { Edit, Span } from '../../text/span';
import { lostTag } from '../kinds';

const REFERENCES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

const REST_OF_ADDRESS = /^[^\s<>"']*/;
const LONGEST_ADDRESS = 2000;

function escapeIn(html: string, { start, end }: Span, characters: RegExp): Edit[] {
  return [...html.slice(start, end).matchAll(characters)].map(({ 0: character, index }) => ({
    start: start + index,
    end: start + index + 1,
    text: REFERENCES[character] ?? character,
  }));
}

/** Spells an `&` that the server misreads so that any parser reads it as a browser does now. */
export function respellMisread(html: string, span: Span): { readonly title: string; readonly edits: Edit[] } {
  const { start, end } = span;
  const written = html.slice(start, end);
  const meant = /^&(?:#\w+;?|\w+;)$/.test(written) ? decodeReferences(written, false) : written;
  if (meant === written) {
    // The other parameters of an address need the same.
    const rest = {
      start: end,
      end: end + (REST_OF_ADDRESS.exec(html.slice(end, end + LONGEST_ADDRESS))?.[0].length ?? 0),
    };
    const edits = [...escapeIn(html, span, /&/g), ...escapeIn(html, rest, /&(?=[a-z][\w.-]*=)/gi)];
    return { title: 'Write "&" as "&amp;"', edits };
  }
  // A number suits any encoding, but some parsers cut one past U+FFFF short.
  const text = meant.replace(/[\0-\uffff]/gu, (character) => `&#${character.charCodeAt(0)};`);
  return { title: `Write ${quote(written)} as ${quote(text)}`, edits: [{ start, end, text }] };
}

export function escapeEncodedTags(html: string, losses: readonly Finding[], traits: Traits): Edit[] {
  return losses.flatMap((loss) => {
    const { effect, start, end, closes } = loss;
    if (effect !== 'encoded' || lostTag(html, loss) === undefined) return [];
    if (traits.encodedTagShowsAttributes || closes !== undefined) return escapeIn(html, loss, /[<>&]/g);
    const name = /^<([^\s/>]*)/.exec(html.slice(start, end))?.[1] ?? '';
    return { start, end, text: `&lt;${name}&gt;` };
  });
}

/** What stood in a `<textarea>` or its kin would be read as markup once the tags are gone. */
export function escapeUnwrappedText(html: string, losses: readonly Finding[]): Edit[] {
  return losses.flatMap((loss, index) => {
    const tag = loss.effect === 'removed' || loss.closes !== undefined ? undefined : lostTag(html, loss);
    if (tag === undefined || !TEXT_ONLY_ELEMENTS.has(tag)) return [];
    // Any other loss before the end tag shows that the content was read as markup.
    const next = losses[index + 1];
    if (next && next.closes !== loss.start) return [];
    const content = { start: loss.end, end: next?.start ?? html.length };
    return escapeIn(html, content, RAW_TEXT_ELEMENTS.has(tag) ? /[<&]/g : /</g);
  });
}

/** The two sides of a deletion must not join up into a tag or a character reference. */
export function escapeJoins(html: string, deletions: readonly Span[]): Edit[] {
  return deletions.flatMap(({ start, end }) => {
    const before = html.slice(Math.max(0, start - 40), start);
    const opener = /^[a-z/!?]/i.test(html.charAt(end)) && before.endsWith('<') ? '<' : undefined;
    const reference = /^[\w#;]/.test(html.charAt(end)) ? /&#?\w*$/.exec(before)?.[0] : undefined;
    const dangling = opener ?? reference;
    return dangling === undefined
      ? []
      : escapeIn(html, { start: start - dangling.length, end: start }, /[<&]/g);
  });
}
