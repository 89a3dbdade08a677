const INVISIBLE = /[\u0000-\u001f\u007f-\u009f\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const HAS_INVISIBLE = new RegExp(INVISIBLE.source);
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out control and direction characters, so that users' text cannot disturb the line it is shown in. */
export function showInvisible(text: string): string {
  if (!HAS_INVISIBLE.test(text)) return text;
  return text.replace(
    INVISIBLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Users' text as it stands in a message: one short line. */
export function excerpt(text: string, most = 60): string {
  if (text.length <= most) return showInvisible(text);
  return `${showInvisible(text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, ''))}…`;
}

export function quote(text: string, most?: number): string {
  return `"${excerpt(text, most)}"`;
}

/** What a message shows of a list, at a cost that does not depend on the list's length. */
export function firstFew<Item>(items: Iterable<Item>, most: number): Item[] {
  const few: Item[] = [];
  for (const item of items) if (few.push(item) === most) break;
  return few;
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** `a`, `a and b`, `a, b and c`. */
export function listInWords(items: readonly string[], conjunction = 'and'): string {
  if (items.length <= 1) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}
