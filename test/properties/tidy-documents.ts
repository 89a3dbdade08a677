// Well-formed documents, which every parser reads alike, so that what they hold is beyond dispute.
import fc from 'fast-check';
import { numberMarkers } from './documents';

const style = fc
  .subarray(['color: red', 'width: 10px', 'width: 2cm', 'font-family: §', 'position: fixed'], {
    minLength: 1,
  })
  .map((declarations) => declarations.join('; '));

const attributes = fc
  .tuple(
    fc.subarray([' title="§"', " class='§'", ' align=left', ' data-x="§"', ' onclick="§"'], { maxLength: 1 }),
    fc.option(style, { freq: 2 }),
  )
  .map(([plain, css]) => plain.join('') + (css === null ? '' : ` style="${css}"`));

const some = (part: fc.Arbitrary<string>) =>
  fc.array(part, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
const element = (tags: string[], inner: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.constantFrom(...tags), fc.oneof(fc.constant(''), attributes), inner)
    .map(([tag, written, content]) => `<${tag}${written}>${content}</${tag}>`);

const text = fc.constantFrom(
  '§',
  ' § 😀',
  '§ &amp; é',
  '§',
  '§',
  '<br>',
  '<!--§-->',
  '<img src="/§">',
  '<i></i>',
);
const link = fc
  .constantFrom('/§', 'https://example.com/§', 'javascript:§')
  .map((url) => `<a href="${url}">§</a>`);
const inline = some(fc.oneof(text, element(['b', 'span', 'em', 'x-y'], some(fc.oneof(text, link)))));
const block = fc.oneof(
  inline,
  element(['p', 'h1', 'pre'], inline),
  element(['ul'], some(element(['li'], inline))),
  element(['table'], element(['tbody'], element(['tr'], some(element(['td'], inline))))),
  style.map((css) => `<div>§<style>p { ${css} }</style></div>`),
);

export const tidyDocument = some(fc.oneof(block, element(['div', 'blockquote'], some(block)))).map(
  numberMarkers,
);
