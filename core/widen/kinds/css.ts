import { browserVerdict, cssTree } from '../../css/browser-grammar';
import type { Traits } from '../../policy/traits';
import { keywordKinds } from './css-keywords';
import { camelCase, kind, type ValueKind } from './kind';
import { CSS_URLS } from './urls';

const { raw } = String;

/** Rules see `10px` as `10.0px`, and `0.0001pt` as `1.0e-4pt`. */
const AMOUNT = raw`\d+(?:\.\d+)?(?:e-?\d+)?`;
const LENGTH = `0|${AMOUNT}(?:px|pt|pc|in|cm|mm|r?em|ex|ch|v[wh]|vmin|vmax)`;
const ARGUMENTS = '[a-z0-9 .,%/#-]*';
const COLOUR_FUNCTION = raw`(?:rgb|hsl)a?\(${ARGUMENTS}\)`;

/** A negative length can pull content over the rest of the page, so it is a kind of its own. */
const LENGTHS = [
  kind('cssLength', 'any length', LENGTH, '120px', '1.5em', '0', '9pt'),
  kind('cssSignedLength', 'any length (negative too)', LENGTH.replace('|', '|-?'), '-12px', '1.5em', '0'),
];

const AMOUNTS = [
  kind('cssNumber', 'any number', AMOUNT, '3', '700', '0.25'),
  kind('cssSignedNumber', 'any number (negative too)', `-?${AMOUNT}`, '-3', '0.25'),
  kind('cssPercentage', 'any percentage', `${AMOUNT}%`, '50%', '12.5%'),
  kind('cssSignedPercentage', 'any percentage (negative too)', `-?${AMOUNT}%`, '-50%', '12.5%'),
  kind('cssTime', 'any duration', `${AMOUNT}m?s`, '2s', '150ms'),
  kind('cssAngle', 'any angle', `-?${AMOUNT}(?:deg|g?rad|turn)`, '45deg', '-0.5rad'),
  kind('cssDimension', 'any number with a unit', `-?${AMOUNT}[a-z]{1,5}`, '2fr', '1.5dppx'),
];

/** Where the server writes `rgba()` as no browser reads it, letting it through would only damage it. */
const keepsFunctions = ({ cssSpelling }: Traits): boolean => cssSpelling === 'author';

function colourKinds(traits: Traits): ValueKind[] {
  const plain = raw`rgb\(\d{1,3},\d{1,3},\d{1,3}\)|[a-z]{3,20}`;
  const samples = ['#1a2B3c', 'rgb(0, 128, 255)', 'teal'];
  const opens = 'any colour or colour-like word';
  if (!keepsFunctions(traits)) return [kind('cssColor', opens, plain, ...samples)];
  // A function is tested with the component before it as its last argument, which may be a colour too.
  const functions = raw`(?:rgb|hsl)a?\(${ARGUMENTS}(?:\(${ARGUMENTS}\))?\)|[a-z]{3,20}`;
  return [
    kind('cssColor', opens, functions, ...samples, 'rgba(0,0,0,.25)', 'hsl(120,50%,50%)'),
    kind(
      'cssSpaceColor',
      'any lab(), lch() or hwb() colour',
      raw`(?:(?:ok)?l(?:ab|ch)|hwb)\(${ARGUMENTS}\)`,
      'oklch(60% 0.1 200)',
      'hwb(12 50% 0%)',
    ),
    kind('cssHexColor', 'any hex colour', '#[0-9a-f]{3,8}', '#1a2B3c80', '#0008'),
  ];
}

function fontKind({ cssVariant: { quote } }: Traits): ValueKind {
  const pattern = raw`[\p{L}\p{N}_.-]+|${quote}[\p{L}\p{N} _.-]+${quote}|,`;
  return kind('cssFontName', 'any font name', pattern, 'Verdana', "'Noto Sans 3', serif", '宋体');
}

/** The digits of an escape for a character that has no meaning in CSS or HTML. */
export const PAST_ASCII = '0{0,3}[1-9a-f][0-9a-f]{2}|0{0,4}[a-f][0-9a-f]';

/** A string without a space is tested, and in Java written, without its quotes. */
const TEXT = kind(
  'cssText',
  'any plain text',
  raw`(?!.*\\(?!${PAST_ASCII}))'?[^\p{Cntrl}<>&"'(){};/*]*'?`,
  "'Note: 2'",
  "'•'",
  "''",
);

const GRADIENT = /^(?:repeating-)?(?:linear|radial|conic)-gradient$/;
const TRANSFORM = /^(?:(?:translate|scale|rotate|skew)(?:[xyz]|3d)?|matrix(?:3d)?)$/;

function functionKinds(name: string): ValueKind[] {
  const pattern = raw`${name}\((?:${ARGUMENTS}${COLOUR_FUNCTION}){0,16}${ARGUMENTS}\)`;
  const named = (sample: string): ValueKind[] => [
    kind(camelCase(`css-${name}`), `any ${name}()`, pattern, `${name}(${sample})`),
  ];
  if (GRADIENT.test(name)) return named('#1a2B3c 10%, teal');
  return TRANSFORM.test(name) ? named('0') : [];
}

const MATHS = 'calc|min|max|clamp';

/** Under `modernCss`. The lookahead keeps every other function out, however deep. */
export const LATE_VALUES = [
  kind(
    'cssCalculation',
    'any calc(), min(), max() or clamp()',
    raw`(?!.*(?<!${MATHS}|var|[ (])\()(?:${MATHS})\([\w .,%/*+()-]*\)`,
    'calc(50% - 2 * (1em + 3px))',
    'min(10px, var(--gap))',
  ),
  kind(
    'cssVariable',
    'any var()',
    raw`(?!.*(?<!${MATHS}|var|rgba?|hsla?)\()var\(--[\w .,%/#()-]+\)`,
    'var(--brand-2)',
    'var(--gap, 1.5em)',
  ),
];

const takes = (property: string, value: string): boolean =>
  browserVerdict(property, value) !== 'invalid-value';

function isColour(tested: string): boolean {
  return (
    /^(?:#|(?:rgb|hsl)a?\()|^windowtext$/.test(tested) || !cssTree().lexer.matchType('color', tested).error
  );
}

/** Narrowest first. Both texts are lower case. */
export function componentKinds(traits: Traits, property: string, tested: string): readonly ValueKind[] {
  if (tested === ',' || tested === '/') return [];
  if (tested.startsWith('url(')) return CSS_URLS;
  if (/^(?:content|quotes)$/.test(property) && keepsFunctions(traits)) return [TEXT];
  if (/^-?[\d.]/.test(tested) && !property.endsWith('font-family'))
    return tested === '0' && !takes(property, '1px') ? AMOUNTS : [...LENGTHS, ...AMOUNTS];
  if (/^font$|font-family$/.test(property)) return [fontKind(traits)];
  if (isColour(tested)) return colourKinds(traits);
  const called = /^([a-z][a-z\d-]*)\(/.exec(tested)?.[1];
  if (called === undefined) return keywordKinds(property, tested);
  return keepsFunctions(traits) ? functionKinds(called) : [];
}
