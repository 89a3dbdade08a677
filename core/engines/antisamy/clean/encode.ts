import type { Element } from '../../../html/tree';

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const ESCAPED_BY_JAVA =
  /[^\p{L}\p{Nd}\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]|[^\0-\uffff]/gu;

/** Java escapes the names and values inside an encoded tag once more, so that readers see the references. */
function escapeAsJava(text: string): string {
  return text.replace(ESCAPED_BY_JAVA, (character) => {
    const code = character.charCodeAt(0);
    const isDropped = code < 0x20 || code >= 0x7f;
    return NAMED[character] ?? (isDropped ? '' : `&#${code};`);
  });
}

export function spellEncodedAsDom({ name, attributes }: Element, hasContent: boolean): [string, string] {
  const opening = `<${name}${attributes.map(({ name, value }) => ` ${escapeAsJava(name)}="${escapeAsJava(value)}"`).join('')}`;
  return hasContent ? [`${opening}>`, `</${name}>`] : [`${opening}/>`, ''];
}
