import { escapeRegexp } from '../../regexp/escape';
import { camelCase, kind, type ValueKind } from './kind';

const { raw } = String;

/** Browsers skip controls and read a backslash as a slash, which would change what an address points to. */
const REST = raw`[^\p{Cntrl}\\<>"]*`;
const HOST = raw`[^\p{Cntrl}\\<>"/ ]`;
const IMAGE = 'data:image/(?:png|gif|jpe?g|webp|avif|bmp);base64,';
const PATH = raw`[\w./~%+,@=-]*(?:[?#][\w./~%+,@=&?#:;-]*)?`;
const IMAGES = ['data:image/png;base64,iVBORw0KGgo+/A==', 'data:image/jpeg;base64,/9j/4AAQ'];
const ON_THE_WEB = ['example.org/a/b_c-1.png?d=2&e=f#g', 'www.example.com:8443/h%20i'];

const ADDRESSES = [
  kind('fragmentURL', 'any link within the page', `#${REST}`, '#top', '#note-2'),
  kind(
    'relativeURL',
    'any address on the same site',
    raw`(?!//| )[^\p{Cntrl}\\<>":&/?#]*(?:[/?#]${REST})?`,
    '/a/b_(c)-1.html?d=2&e=f#g',
    '../h%20i.png',
  ),
  kind(
    'httpsURL',
    'any https: address',
    `https://${HOST}${REST}`,
    ...ON_THE_WEB.map((at) => `https://${at}`),
  ),
  kind(
    'webURL',
    'any http: or https: address',
    `(?:https?:)?//${HOST}${REST}`,
    ...ON_THE_WEB.flatMap((at) => [`http://${at}`, `https://${at}`, `//${at}`]),
  ),
  kind('dataImage', 'any data: image but SVG', raw`${IMAGE}[a-z0-9+/=\s]+`, ...IMAGES),
];

/** These run script, hold a document or another address, or start programs that have been made to run code. */
const ACTIVE_SCHEME =
  /script$|^(?:data|blob|filesystem|about|mocha|jar|view-source|feed|mhtml|mk|its|res|intent|shell|search|https?)$|^ms-|-ms$|^chrome|^moz-/;

const SCHEME_SAMPLES: ReadonlyMap<string, readonly string[]> = new Map([
  ['mailto', ['a.b@example.org', 'c@example.com?subject=d%20e']],
  ['tel', ['+1-555-0100', '5550199']],
]);

export function urlKinds(value: string): ValueKind[] {
  const scheme = /^([a-z][a-z\d+.-]{1,30}):/.exec(value)?.[1];
  if (scheme === undefined || ACTIVE_SCHEME.test(scheme)) return ADDRESSES;
  const samples = (SCHEME_SAMPLES.get(scheme) ?? ['//example.org/a?b=1', 'a1']).map(
    (at) => `${scheme}:${at}`,
  );
  return [
    kind(`${camelCase(scheme)}URL`, `any ${scheme}: address`, `${escapeRegexp(scheme)}:${REST}`, ...samples),
  ];
}

export const URL_LIST = kind(
  'imageList',
  'any list of images on the site or the web',
  raw`(?:[^:\\<>"]*https?:){0,32}[^:\\<>"]*`,
  '/a.png 1x, https://example.org/b.png 2x',
  'a-480.jpg 480w',
);

export const CSS_URLS = [
  kind(
    'cssRelativeURL',
    'any url() on the same site',
    raw`url\((?!//)${PATH}\)`,
    'url(/a/b-1.png?c=2)',
    'url(a.gif)',
  ),
  kind(
    'cssHttpsURL',
    'any https: url()',
    raw`url\(https://[\w.:-]+(?:/${PATH})?\)`,
    'url(https://example.org/a/b-1.png?c=2)',
  ),
  kind(
    'cssWebURL',
    'any http: or https: url()',
    raw`url\((?:https?:)?//[\w.:-]+(?:/${PATH})?\)`,
    'url(http://example.org/a/b-1.png?c=2)',
    'url(https://example.com/a.gif)',
  ),
  kind(
    'cssDataImage',
    'any data: image but SVG',
    raw`url\(${IMAGE}[a-z0-9+/=]+\)`,
    ...IMAGES.map((image) => `url(${image})`),
  ),
];
