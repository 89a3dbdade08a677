import type { Difference } from './difference';

const inAttribute = (css: string): string => `<p style="${css}">x</p>`;
const inElement = (css: string): string => `<style>${css}</style>`;

/** The examples leave out the line breaks and tabs that Java puts in a stylesheet. */
function example(
  wrap: (css: string) => string,
  input: string,
  there: string,
  newest: string,
): Difference['example'] {
  return { input: wrap(input), there: wrap(there), newest: wrap(newest) };
}

export const CSS_DIFFERENCES = {
  noMediaQueries: {
    to: '1.7.7',
    says: 'A media query cannot be read, and costs its rule and every rule after it. Under a plain media type the rules stay and `@media` goes, whatever `_mediatype` says.',
    example: example(
      inElement,
      'b{top:0}@media (min-width:0){i{top:0}}u{top:0}',
      'b {top: 0;}',
      'b {top: 0;}@media (min-width: 0) {i {top: 0;}}u {top: 0;}',
    ),
  },
  noCssSlash: {
    to: '1.7.7',
    says: 'A declaration with a `/` in its value goes.',
    example: example(inAttribute, 'top:0;font:9px/2 serif', 'top: 0;', 'top: 0;font: 9.0px / 2 serif;'),
  },
  throwsOnPercentColour: {
    to: '1.7.7',
    says: 'A percentage in `rgb()`, as in `color:rgb(10%,20%,30%)`, makes the scan throw.',
  },
  noCssFunctions: {
    to: '1.7.6',
    says: 'A declaration goes if it has any function but `url()` and an `rgb()` of three whole numbers.',
    example: example(inAttribute, 'top:0;transform:scale(2)', 'top: 0;', 'top: 0;transform: scale(2);'),
  },
  misspeltPseudoExclusion: {
    to: '1.7.6',
    says: 'The regexp that excludes pseudo-classes is `cssPsuedoElementExclusion`, not `cssPseudoElementExclusion`. Without it, `a:hover` makes the scan throw. A policy can define both.',
  },
  doubleQuotedCssStrings: {
    to: '1.7.0',
    says: 'A string with a space in it is tested and written in double quotes.',
    example: example(inElement, "b{font:'A B'}", 'b {font: "A B";}', "b {font: 'A B';}"),
  },
  garbledStyleCdata: {
    to: '1.6.8',
    says: 'A stylesheet inside CDATA markers gets a `[` too many. With `useXHTML`, the markers that the author wrote go.',
    example: example(
      inElement,
      '<![CDATA[b{top:0}]]>',
      '<![CDATA[[b {top: 0;}]]>',
      '<![CDATA[b {top: 0;}]]>',
    ),
  },
  uncountedStyleAttribute: {
    from: '1.6.5',
    to: '1.6.5',
    says: 'What a `style` attribute loses is not counted as an error.',
  },
  noHyphenatedProperties: {
    to: '1.6.4',
    says: 'A property that starts with a hyphen cannot be read, and costs the declarations after it.',
    example: example(inAttribute, 'top:0;-ms-zoom:1;left:0', 'top: 0;', 'top: 0;-ms-zoom: 1;left: 0;'),
  },
  noImportant: {
    to: '1.6.2',
    says: '`!important` goes, and its declaration stays.',
    example: example(inAttribute, 'top:0 !important', 'top: 0;', 'top: 0 !important;'),
  },
  testsWholeSelector: {
    to: '1.5.7',
    says: 'Every part of a selector meets both its regexps, even after a refusal. So a missing `…Exclusion` makes the scan throw on selectors that later releases only remove.',
  },
  noSpaceAfterAttributeSelector: {
    to: '1.5.3',
    says: 'The space between an attribute selector with no value and a class, ID, pseudo-class or attribute is lost, so the rule selects other elements.',
    example: example(inElement, 'p[id] .a{top:0}', 'p[id].a {top: 0;}', 'p[id] *.a {top: 0;}'),
  },
} satisfies Record<string, Difference>;
