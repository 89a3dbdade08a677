// The names that may be learnt. Any other may be a sample's own text, as "limit" is in `stock:<limit so reorder`.
import { words } from '../text/words';

const TAGS = words(`
  a abbr acronym address area article aside audio b bdi bdo big blockquote body br button canvas caption center cite
  code col colgroup data datalist dd del details dfn dialog dir div dl dt em fieldset figcaption figure font footer
  form h1 h2 h3 h4 h5 h6 head header hgroup hr html i img input ins kbd label legend li listing main map mark marquee
  menu meter nav nobr ol optgroup option output p picture pre progress q rb rp rt rtc ruby s samp search section
  select small source span strike strong style sub summary sup table tbody td textarea tfoot th thead time title tr
  track tt u ul var video wbr`);

/** Parts of SVG and MathML, and what some browser has given powers. */
const NOT_LIKE_A_SPAN = new RegExp(
  `^(?:${[
    'animate\\w*|circle|clippath|defs|desc|discard|ellipse|fe(?:blend|image|flood|offset)|filter|g|image|line|listener',
    '\\w+gradient|marker|mask|metadata|mpath|path|pattern|poly\\w+|rect|stop|switch|symbol|text|textpath|tspan|view',
    'annotation(?:-xml)?|m(?:[inos]|action|alignmark|frac|glyph|root|row|sqrt|style|su[bp]\\w*|table|t[dr]|text)|semantics',
    'basefont|bgsound|comment|fencedframe|geolocation|i?layer|import|isindex|keygen|permission|portal|slot|webview|xml',
  ].join('|')})$`,
);

/** HTML gives these to every element. */
const GLOBAL_ATTRIBUTES = words(`
  accesskey autocapitalize autofocus class contenteditable dir draggable hidden id inert inputmode lang role
  spellcheck style tabindex title translate xml:lang`);

const OTHER_ATTRIBUTES = words(`
  abbr accept accept-charset action align alink alt autocomplete autoplay axis background behavior bgcolor border
  bordercolor bordercolordark bordercolorlight bottommargin cellpadding cellspacing char charoff charset checked cite
  clear color cols colspan compact controls controlslist coords crossorigin datetime decoding default direction
  dirname disabled download enctype face fetchpriority for form formaction formenctype formmethod formnovalidate
  formtarget frame headers height high href hreflang hspace ismap kind label leftmargin link list loading longdesc
  loop low marginheight marginwidth max maxlength media method min minlength multiple muted name nohref noshade
  novalidate nowrap open optimum pattern placeholder playsinline poster preload readonly referrerpolicy rel required
  rev reversed rightmargin rows rowspan rules scope scrollamount scrolldelay selected shape size sizes span src
  srclang srcset start step summary target text topmargin type usemap valign value vlink vspace width wrap
  allow allowfullscreen frameborder sandbox scrolling`);

const SCHEMES = words(`
  bitcoin callto cid facetime fax file ftp ftps geo http https im irc ircs magnet mailto maps market matrix mid mms
  msteams news nntp notes sftp sip sips skype slack sms smsto spotify ssh tel tg urn viber webcal whatsapp xmpp
  zoommtg data`);

const MEDIA_TYPES = words('all aural braille embossed handheld print projection screen speech tty tv');

const MEDIA_FEATURE = new RegExp(
  `^(?:-webkit-|-o-|-ms-)?(?:min-|max-)?(?:-moz-)?(?:${[
    '(?:device-)?(?:width|height|aspect-ratio|pixel-ratio)',
    '(?:any-)?(?:hover|pointer)',
    'color(?:-index|-gamut)?|(?:forced|inverted)-colors|monochrome|high-contrast|dynamic-range',
    'prefers-(?:color-scheme|contrast|reduced-(?:motion|transparency|data))',
    'resolution|orientation|scan|grid|update|scripting|display-mode|overflow-(?:block|inline)',
  ].join('|')})$`,
);

export const isStandardTag = (name: string): boolean => TAGS.has(name);

/** Such as a mailer's `<unsubscribe>`, which a browser treats as a `<span>`. */
export const isCustomTag = (name: string): boolean =>
  /^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name) && !NOT_LIKE_A_SPAN.test(name);

export const isGlobalAttribute = (name: string): boolean =>
  GLOBAL_ATTRIBUTES.has(name) || /^(?:aria|data)(?:-[a-z\d_]+)+$/.test(name);

export const isStandardAttribute = (name: string): boolean =>
  OTHER_ATTRIBUTES.has(name) || isGlobalAttribute(name);

export const isStandardScheme = (name: string): boolean => SCHEMES.has(name);

/** A query without a type is tested as the empty one. */
export const isStandardMediaType = (name: string): boolean => name === '' || MEDIA_TYPES.has(name);

export const isStandardMediaFeature = (name: string): boolean => MEDIA_FEATURE.test(name);
