// Small documents that hold one thing, for a scan to try.
import { VOID_ELEMENTS } from '../html/elements';
import { byWord, words } from '../text/words';

interface Nesting {
  readonly parent?: string;
  /** What it holds in place of text. */
  readonly child?: string;
}

const NESTING = byWord<Nesting>([
  ['table', { child: 'tbody' }],
  ['caption', { parent: 'table' }],
  ['colgroup', { parent: 'table', child: 'col' }],
  ['col', { parent: 'colgroup' }],
  ['thead tbody tfoot', { parent: 'table', child: 'tr' }],
  ['tr', { parent: 'tbody', child: 'td' }],
  ['td th', { parent: 'tr' }],
  ['frame', { parent: 'frameset' }],
  ['animate set handler foreignobject use', { parent: 'svg' }],
  ['ul ol', { child: 'li' }],
  ['li', { parent: 'ul' }],
  ['dl', { child: 'dd' }],
  ['dd dt', { parent: 'dl' }],
  ['select', { child: 'option' }],
  ['optgroup', { parent: 'select', child: 'option' }],
  ['option', { parent: 'select' }],
]);

/** A parser supplies the first two, and reads what belongs in the others without them. */
const OPTIONAL_PARENTS = words('tbody colgroup ul dl select');

/** The elements around the tag in valid HTML, outermost first. */
export function ancestorsOf(tag: string): string[] {
  const parent = NESTING.get(tag)?.parent;
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** Those without which the tag means nothing, or a parser drops it. */
export function neededAround(tag: string): string[] {
  return ancestorsOf(tag).filter((ancestor) => !OPTIONAL_PARENTS.has(ancestor));
}

/** The least that the tag holds in valid HTML. */
export function contentOf(tag: string): string {
  const child = NESTING.get(tag)?.child;
  return child ? writeSample({ tag: child, content: contentOf(child) }, []) : 'x';
}

export interface Sample {
  readonly tag: string;
  readonly attribute?: string | undefined;
  readonly value?: string | undefined;
  readonly content?: string | undefined;
}

export function writeSample(
  { tag, attribute, value = '', content = 'x' }: Sample,
  around: readonly string[] = neededAround(tag),
): string {
  // A server that decodes before it parses would end the value at an escaped quote.
  const quote = value.includes('"') && !value.includes("'") ? "'" : '"';
  const escaped = value.replace(new RegExp(`[&${quote}\\0-\\x1f]`, 'g'), (character) =>
    character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`,
  );
  const start = attribute === undefined ? `<${tag}>` : `<${tag} ${attribute}=${quote}${escaped}${quote}>`;
  const element = VOID_ELEMENTS.has(tag) ? start : `${start}${content}</${tag}>`;
  return around.reduceRight((inner, parent) => `<${parent}>${inner}</${parent}>`, element);
}
