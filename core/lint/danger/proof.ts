// A danger is reported only with an input that the scanner lets through.
import { VOID_ELEMENTS } from '../../html/elements';
import type { Policy } from '../../policy/model';
import { excerpt } from '../../text/quote';
import { tryScan } from '../try-scan';

/** Tags that mean nothing, or that the parser drops, without these around them. */
const PARENTS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^(?:animate|set|handler|foreignobject|use)$/, ['svg']],
  [/^frame$/, ['frameset']],
  [/^t[dh]$/, ['table', 'tr']],
  [/^(?:tr|tbody|thead|tfoot|caption|colgroup|col)$/, ['table']],
];

export interface Sample {
  readonly tag: string;
  readonly attribute?: string;
  readonly value?: string;
  readonly content?: string;
}

export function writeSample({ tag, attribute, value = '', content = 'x' }: Sample): string {
  // A server that decodes before it parses would end the value at an escaped quote.
  const quote = value.includes('"') && !value.includes("'") ? "'" : '"';
  const escaped = value.replace(new RegExp(`[&${quote}\\0-\\x1f]`, 'g'), (character) =>
    character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`,
  );
  const start = attribute === undefined ? `<${tag}>` : `<${tag} ${attribute}=${quote}${escaped}${quote}>`;
  const element = VOID_ELEMENTS.has(tag) ? start : `${start}${content}</${tag}>`;
  const parents = PARENTS.find(([tags]) => tags.test(tag))?.[1] ?? [];
  return parents.reduceRight((inner, parent) => `<${parent}>${inner}</${parent}>`, element);
}

/** The sample as HTML, if its tag, its attribute and `kept` are all in the clean output. */
function getsThrough(policy: Policy, sample: Sample, kept = ''): string | undefined {
  const { tag, attribute } = sample;
  if (!/^[a-z][\w:.-]*$/.test(tag) || !/^[\w:.-]*$/.test(attribute ?? '')) return undefined;
  const html = writeSample(sample);
  const startTag = new RegExp(
    `<${escapeDots(tag)}(?=[\\s/>])${attribute ? `[^<>]*\\s${escapeDots(attribute)}[\\s=/>]` : ''}`,
  );
  const clean = tryScan(html, policy)?.cleanHtml.toLowerCase() ?? '';
  const lostItsSvg = html.startsWith('<svg>') && !clean.includes('<svg');
  return startTag.test(clean) && clean.includes(kept) && !lostItsSvg ? html : undefined;
}

const escapeDots = (name: string): string => name.replaceAll('.', '\\.');

export const showProof = (html: string): string => `This gets through: ${excerpt(html, 160)}`;

/** The first of the samples that gets through. */
export function firstThrough(policy: Policy, samples: readonly Sample[], kept?: string): string | undefined {
  for (const sample of samples) {
    const html = getsThrough(policy, sample, kept);
    if (html !== undefined) return html;
  }
  return undefined;
}
