// Rich text in FileVault's .content.xml, as AEM projects keep it: XML attributes, with a second layer of escapes inside.
import { SaxesParser } from 'saxes';
import { FileError } from '../files/file-error';
import { sliceOf, textAt, unescape, type MappedText } from './mapping';
import { folded, TAG } from './names';
import type { HtmlValue, Rows, Spelling } from './value';

const XML_ESCAPE = /&[^;]+;|\r\n?|[\t\n]/g;
const NAMED: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const VAULT_ESCAPE = /\\(?:u[\da-fA-F]{4}|[^])/g;
const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const USUAL_NAMES = ['text', 'jcr:description'];

function decodeXml(escape: string): string {
  if (!escape.startsWith('&')) return ' ';
  return NAMED[escape.slice(1, -1)] ?? String.fromCodePoint(Number(`0${escape.slice(2, -1)}`));
}

function decodeVault(escape: string): string {
  if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return escape === '\\0' ? '' : escape.slice(1);
}

function spellingOf(quote: string, isList: boolean, count: number): Spelling {
  const reference = (character: string): string => {
    const name = Object.keys(NAMED).find((each) => NAMED[each] === character);
    return `&${name ?? `#x${character.charCodeAt(0).toString(16)}`};`;
  };
  return {
    escape: (text) =>
      text
        .replace(isList ? /[\\,]/g : /\\/g, '\\$&')
        .replace(NOT_IN_XML, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
        .replace(quote === '"' ? /[&<"\t\n\r]/g : /[&<'\t\n\r]/g, reference),
    mend(written) {
      if (isList) return written === '' && count === 1 ? '\\0' : written;
      return /^[[{]/.test(unescape(textAt(written, 0), XML_ESCAPE, decodeXml).text)
        ? `\\${written}`
        : written;
    },
  };
}

/** A property's one value, or each of its list, without the `{Type}` in front. */
function splitProperty(property: MappedText): { items: MappedText[]; isList: boolean } {
  const { text } = property;
  const start = /^\{\w+\}/.exec(text)?.[0].length ?? 0;
  if (text[start] !== '[') return { items: [sliceOf(property, start, text.length)], isList: false };
  const items: MappedText[] = [];
  let from = start + 1;
  let end = text.length;
  for (const { 0: token, index } of text.matchAll(/\\[^]|,|\]$/g)) {
    if (token === ']') end = index;
    if (token !== ',') continue;
    items.push(sliceOf(property, from, index));
    from = index + 1;
  }
  return { items: [...items, sliceOf(property, from, end)], isList: true };
}

/** Whether AEM treats a value as HTML. A title that happens to hold a tag is plain text. */
function isRich(name: string, html: string, node: Readonly<Record<string, string>>): boolean {
  const type = node[`${name}_x0040_ContentType`];
  if (type !== undefined) return type === 'text/html';
  const flag = node.textIsRich;
  if (flag === undefined) return USUAL_NAMES.includes(name) && TAG.test(html);
  return (
    /true/i.test(flag) && (USUAL_NAMES.includes(name) || (/^\s*<[a-z]/i.test(html) && !/title$/i.test(name)))
  );
}

/** By its name or the end of its path. XML spells a space in a name as `_x0020_`. */
function isNamed(path: readonly string[], names: readonly string[]): boolean {
  const written = `/${path.join('/')}`;
  const meant = written.replace(/_x([\da-f]{4})_/gi, (_, code: string) => decodeVault(`\\u${code}`));
  return names.some((name) => [written, meant].some((each) => folded(each).endsWith(`/${name}`)));
}

/** `fields` names further properties that hold HTML. Throws FileError. */
export function readVault(file: string, text: string, fields: readonly string[]): Rows {
  const entries: HtmlValue[] = [];
  const parser = new SaxesParser();
  const path: string[] = [];
  const named = fields.map(folded);
  let attributes: { name: string; end: number }[] = [];

  function valuesOf(name: string, end: number): HtmlValue[] {
    const quote = text.charAt(end);
    const start = text.lastIndexOf(quote, end - 1) + 1;
    const { items, isList } = splitProperty(
      unescape(textAt(text.slice(start, end), start), XML_ESCAPE, decodeXml),
    );
    return items.map((item) => ({
      field: [...path.slice(1), name].join('/'),
      written: textAt(text.slice(item.toFile(0), item.toFile(item.text.length)), item.toFile(0)),
      html: unescape(item, VAULT_ESCAPE, decodeVault),
      spelling: spellingOf(quote, isList, items.length),
    }));
  }

  parser.on('attribute', ({ name }) => attributes.push({ name, end: parser.position - 1 }));
  parser.on('opentag', (node) => {
    path.push(node.name);
    for (const { name, end } of attributes)
      for (const value of valuesOf(name, end))
        if (isNamed([...path, name], named) || isRich(name, value.html.text, node.attributes))
          entries.push(value);
    attributes = [];
  });
  parser.on('closetag', () => path.pop());
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    throw new FileError(file, `it is not well-formed XML at line ${parser.line}: ${cause}`);
  });
  if (text.trim() !== '') parser.write(text).close();
  return { text, start: 0, entries };
}
