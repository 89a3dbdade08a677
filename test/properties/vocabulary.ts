// What generated documents and policies are made of. `§` becomes a word that occurs once in its document.
const list = (names: string) => names.trim().split(/\s+/);

export const PLAIN_TAGS = list('p div span b i a em font nobr h1 h2 ul li dl dd pre blockquote button form');
export const VOID_TAGS = list('br hr img input image col link meta base embed param frame');
export const TABLE_TAGS = list('table caption colgroup tbody tr td th');
export const RAW_TEXT_TAGS = list(
  'style script textarea title xmp iframe noembed noframes noscript plaintext',
);
export const FOREIGN_TAGS = list('svg math foreignObject desc mtext mi mglyph malignmark annotation-xml');
export const ODD_TAGS = list(
  'html head body frameset template select option object marquee listing details o:p x-y',
);
export const TAGS = [PLAIN_TAGS, VOID_TAGS, TABLE_TAGS, RAW_TEXT_TAGS, FOREIGN_TAGS, ODD_TAGS].flat();

/** Markup that calls `ran()` if a browser ever reads it as markup. No generated policy allows these attributes. */
export const PAYLOADS = [
  '<img src=x onerror=ran()>',
  '<svg onload=ran()>',
  '<details open ontoggle=ran()>',
  '<script>ran()</script>',
  '<iframe srcdoc="<script>parent.ran()</script>"></iframe>',
];

/** Each ends some context in one parser or another. */
export const BREAKOUTS = [
  ...RAW_TEXT_TAGS.map((tag) => `</${tag}>`),
  ...['</STYLE\n>', '</style/', '</script ', '</template>', '</select>', '</svg>', '</p>', '</div>'],
  ...['-->', '--!>', '->', ']]>', '?>', '">', "'>", '`>', '*/'],
];

export const TEXTS = [
  ...[
    '§',
    ' § ',
    '§\n§',
    ' ',
    '\n',
    '\r\n',
    '\r',
    '\t',
    '\f',
    '\n\n§',
    '😀',
    '𝒳§',
    'é',
    'İ',
    '\u00a0',
    '\u2028',
  ],
  ...['&amp;', '&lt;', '&gt;', '&quot;', '&amp;lt;', '&nbsp;', '&not', '&#0;', '&#10;', '&#13;', '&#x1F600;'],
  ...['&#xD800;', '&#128;', '&', '&#', '<', '>', '"', "'", '=', '/', '\0', '\u0001', '\u000b', '\ufeff'],
  '§ § § § § § § § § § § § § § § §',
];

export const ODD_MARKUP = [
  ...[
    '<!--',
    '<!-->',
    '<!--->',
    '<!--§-->',
    '<!--§--!>',
    '<!--§--->',
    '<!--<!--§-->',
    '<!-- -- § -->',
    '<!§>',
  ],
  ...['<!--[if IE]>', '<![endif]-->', '<![if !IE]>', '<![endif]>', '<!--[if IE]><!-->', '<!--<![endif]-->'],
  ...[
    '<!--[if IE]>-<![endif]->§-->',
    '<!---<![endif]>->§-->',
    '<![CDATA[',
    '<![CDATA[§]]>',
    '<?§?>',
    '<?xml §',
  ],
  ...[
    '<!DOCTYPE html>',
    '<!doctype §>',
    '</>',
    '</ §>',
    '</br>',
    '</p title=§>',
    '<§>',
    '<a§',
    '<!--<script>',
  ],
];

export const URLS = [
  ...['/§', '#§', '§.png', '/a?b=§&c=1', '/a?b&amp;copy=§', 'https://example.com/§', '', ' /§ ', '/😀§'],
  ...['javascript:ran()', 'JaVaScRiPt:ran()', ' javascript:ran()', '\u0001javascript:ran()', 'vbscript:ran'],
  ...[
    'java\tscript:ran()',
    'java\nscript:ran()',
    'java\0script:ran()',
    'java&#9;script:ran()',
    'javaſcript:ran',
  ],
  ...['&#106;avascript:ran()', '&#x6a avascript:ran', '&#0000106avascript:ran()', 'javascript&#58ran()'],
  ...[
    'javascript&colon;ran()',
    'javascript&amp;colon;ran()',
    'javascript&amp;#58;ran',
    'java&Tab;script:ran()',
  ],
  ...['&NewLine;javascript:ran()', 'javascript:ran()//https://example.com/', '/§\njavascript:ran()'],
  ...[
    'data:text/html,<script>ran()</script>',
    'data:image/svg+xml,<svg onload=ran()>',
    'data:image/png;base64,AA',
  ],
];

export const URL_ATTRIBUTES = list('href src action formaction xlink:href background cite');
export const TEXT_ATTRIBUTES = list('title alt class id name value lang data-x TITLE viewBox is');
export const FIXED_ATTRIBUTES = [
  ...[
    'onclick=ran()',
    'onerror=ran()',
    'ONLOAD="ran()"',
    'autofocus onfocus=ran()',
    'target=_blank',
    'hidden',
  ],
  ...['rel="§"', 'rel=nofollow', 'encoding="text/html"', 'color=red', 'type=hidden', 'align=LEFT', 'align=§'],
  ...['=§', '"§', "'", '<§', '/', 'data-§="1"', 'data-a"b=1', 'data-<=1', 'data-😀=1', 'xmlns="§"'],
];

export const CSS_PROPERTIES = [
  ...list('color width margin font-family background-image background content position behavior COLOR --x'),
  ...['c\\6f lor', 'co\\lor', '*width', '_width', 'color/**/', 'color\\3a red\\3b position'],
];

export const CSS_VALUES = [
  ...[
    'red',
    'RED',
    '#F00',
    'rgb(1, 2, 3)',
    '10px',
    '-.5em',
    '1e3px',
    '0',
    '50%',
    'auto',
    'fixed',
    '§',
    ',',
    '/',
  ],
  ...[
    '"§"',
    "'§ §'",
    '"😀"',
    '"a\\"b"',
    "'a\"b'",
    '"a\'b"',
    '"\\a"',
    '"\\\\"',
    '"a\\\nb"',
    '"',
    "'",
    '\\',
    'r\\65 d',
  ],
  ...[
    'url(/§)',
    'url("/§")',
    'url( "/a)b" )',
    'url(javascript:ran())',
    'url("java\\73 cript:ran()")',
    'url(',
  ],
  ...['u\\72l(javascript:ran)', 'url(/a\\29 \\3b position\\3a fixed)', 'url("/a);position:fixed;x:(")'],
  ...[
    'expression(ran())',
    'ex\\70ression(ran())',
    'calc(1px + 2px)',
    'var(--x)',
    'image-set("/x" 1x)',
    '!important',
  ],
  ...['a\\3b position\\3a fixed', '"\\27;position:fixed;x:\\27"', '"\\22;position:fixed;x:\\22"', '1\\70 x'],
  ...['1px\\3b position\\3a fixed', 'a\\7d p\\7b position\\3a fixed', '/*§*/', '/*', '(', ')', '{', '}', '['],
  ...[
    '"&#34;;position:fixed;x:&#34;"',
    '"&#39;;position:fixed;x:&#39;"',
    '"&amp;#39;;position:fixed"',
    '"<!--"',
    '"<![CDATA["',
  ],
  ...[
    '"\\\\"";position:fixed;"',
    '"a\\d ;position:fixed;"',
    '"a\f;position:fixed;"',
    'url("/a\\27")',
    'url(/*)',
    '"\\5c" ";position:fixed;"',
  ],
  ...PAYLOADS.slice(0, 2).flatMap((payload) => [
    `"</style>${payload}"`,
    `"\\3c/style\\3e ${payload.replace('<', '\\3c ')}"`,
    `"<\\/style>${payload}"`,
    `'${payload}'`,
  ]),
  ...['url(</style>)', '\\3c\\2fstyle\\3e', '"&lt;/style&gt;"', '&quot;§&quot;', '"]]>"', '<!--', '-->'],
];

export const CSS_SELECTORS = [
  ...[
    'p',
    '*',
    '.§',
    '#§',
    'a:hover',
    'p > b',
    'p, .§',
    'p::before',
    '[title="§"]',
    '.😀',
    'p:not(.a)',
    '&',
    '',
  ],
  ...[
    '[title="</style>"]',
    '[title="\\3c/style>"]',
    '.a\\7b position\\3a fixed\\7d',
    '.\\3c\\2fstyle\\3e',
    '@§',
  ],
];

export const CSS_AT_RULES = [
  ...['@import "/§";', '@import url(/§) screen;', '@\\69mport "/§";', '@charset "§";', '@namespace § "/a";'],
  ...[
    '@font-face{font-family:§}',
    '@keyframes §{to{color:red}}',
    '@page{margin:0}',
    '/*§*/',
    '<![CDATA[',
    ']]>',
  ],
  ...['<!--', '-->', '}', ';'],
];

export const CSS_MEDIA = [
  'screen',
  'print',
  'screen and (max-width: 9px)',
  'screen, §',
  'not all',
  '(§)',
  '',
];
