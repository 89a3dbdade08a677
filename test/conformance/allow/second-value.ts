// Another value like one that was lost. It is made from that value's shape, and knows nothing of the catalogue of kinds.
import { browserVerdict } from '../../../core/css/browser-grammar';
import { URL_ATTRIBUTES } from '../../../core/html/script-risk';
import type { Subject } from '../../../core/judge/finding';
import { writeSample } from '../../../core/probe/samples';
import { rulesOf } from '../../../core/engines';
import type { Policy } from '../../../core/policy/model';
import { applyEdits } from '../../../core/text/span';
import type { Random } from '../random';

const KEYWORDS =
  `none auto normal left right center top bottom middle baseline block inline solid dotted bold italic
  hidden visible scroll nowrap pre break-all break-word collapse separate both uppercase underline repeat no-repeat
  cover contain border-box content-box fixed pointer disc square always avoid small-caps ltr rtl round ease`.split(
    /\s+/,
  );

export interface Second {
  readonly html: string;
  /** What the clean output holds if it stays. */
  readonly sign: string;
}

function scramble(text: string, random: Random): string {
  const from = (characters: string) => () => random.pick([...characters]);
  return text
    .replace(/[1-9]/g, from('123456789'))
    .replace(/[a-f]/gi, from('abcdef'))
    .replace(/[g-z]/gi, from('ghkmqz'));
}

const otherNumber = (text: string, random: Random) =>
  text.replace(/[1-9]/, (digit) => String(((Number(digit) + random.below(8)) % 9) + 1));

/** The scheme, a `data:` image's type and escapes stay. */
const otherAddress = (url: string, random: Random) =>
  url.replace(/(^data:[^,]*,|^[a-z]+:|%..)|[^%]/gi, (all, kept) => kept ?? scramble(all, random));

function otherComponent(property: string, source: string, random: Random): string {
  if (source.startsWith('#')) return scramble(source, random);
  if (/^url\(/i.test(source))
    return source.replace(/(?<=\(["']?)[^"')]+/, (url) => otherAddress(url, random));
  if (/^["']/.test(source) || property === 'font-family')
    return source.replace(/(\\\w+)|\w/g, (all, escape) => escape ?? scramble(all, random));
  if (/^[\d.+-]|\(/.test(source)) return otherNumber(source, random);
  if (browserVerdict('color', source) === 'valid' && !/inherit|initial|unset/i.test(source)) return 'olive';
  // Where any name is valid, a word may be a keyword or the author's own.
  if (browserVerdict(property, 'qzx') === 'valid') return otherNumber(source, random);
  const others = KEYWORDS.filter((word) => word !== source && browserVerdict(property, word) === 'valid');
  return others.length > 0 && source !== ',' && source !== '/' ? random.pick(others) : source;
}

/** Nothing where the shape leaves no room for another, as with `0`. */
export function secondValue(policy: Policy, subject: Subject, random: Random): Second | undefined {
  const inStyle = (css: string) => `<style>${css}</style>`;
  switch (subject.kind) {
    case 'attribute': {
      const { tag, attribute, value } = subject;
      const vary = URL_ATTRIBUTES.has(attribute)
        ? otherAddress
        : /^[\d.]+\w*%?$/.test(value)
          ? otherNumber
          : scramble;
      const other = attribute === 'style' ? value : vary(value === 'auto' ? '100' : value, random);
      if (other === value) return undefined;
      const content = { table: '<tr><td>x</td></tr>', tr: '<td>x</td>', style: 'p{color:red}' }[tag];
      return { html: writeSample({ tag, attribute, value: other, content }), sign: ` ${attribute}=` };
    }
    case 'css-declaration': {
      const { property, value } = subject;
      const refused = rulesOf(policy)
        .judgeCssValue(policy, property, value)
        .components.filter((each) => !each.acceptedBy);
      const other = applyEdits(
        value,
        refused.map(({ start, end }) => ({
          start,
          end,
          text: otherComponent(property, value.slice(start, end), random),
        })),
      );
      if (other === value) return undefined;
      return {
        html: writeSample({ tag: 'p', attribute: 'style', value: `${property}:${other}` }),
        sign: `${property}:`,
      };
    }
    case 'css-media':
      return { html: inStyle(`@media ${otherNumber(subject.query, random)}{p{color:red}}`), sign: '@media' };
    case 'css-selector': {
      const other = subject.tested!.replace(
        /(^\[\w+\W+")?([^]*)/,
        (_, head = '', rest) => head + scramble(rest, random),
      );
      if (subject.tested!.startsWith(':')) return undefined;
      return { html: inStyle(`${/^[a-z]/.test(other) ? '' : 'p'}${other}{color:red}`), sign: 'color' };
    }
    default:
      return undefined;
  }
}
