// Whether a parser would build the clean tree again from its text. When a <table> or a <button> is
// unwrapped, what stays can stand where no parser puts it. The test errs towards "no".
import { byTagName } from '../../html/by-tag-name';
import { HEAD_CONTENT } from '../../html/elements';
import type { Element, Node } from '../../html/tree';
import { words } from '../../text/words';

interface Nesting {
  /** Bits of the open elements that this one's start tag would close. */
  closes: number;
  /** Bits that it turns on, and off, for its content. */
  opens: number;
  shields: number;
  parents?: ReadonlySet<string>;
  children?: ReadonlySet<string>;
}

const [P, LINK, NOBR, BUTTON, FORM, ITEM, TERM, HEADING, OPTION] = [1, 2, 4, 8, 16, 32, 64, 128, 256];
/** These matter only to direct children. */
const PARENT_ONLY = HEADING | OPTION;
const HEADINGS = 'h1 h2 h3 h4 h5 h6';
const SECTIONS = 'tbody thead tfoot';

const ROWS: readonly (readonly [string, Partial<Nesting>])[] = [
  [
    `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form
    ${HEADINGS} header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp`,
    { closes: P },
  ],
  ['p', { opens: P }],
  ['a', { opens: LINK, closes: LINK }],
  ['nobr', { opens: NOBR, closes: NOBR }],
  ['button', { opens: BUTTON, closes: BUTTON, shields: P }],
  ['form', { opens: FORM, closes: FORM }],
  ['li', { opens: ITEM, closes: ITEM }],
  ['dd dt', { opens: TERM, closes: TERM }],
  [HEADINGS, { opens: HEADING, closes: HEADING }],
  ['option', { opens: OPTION, closes: OPTION }],
  ['optgroup', { closes: OPTION }],
  ['ul ol dl', { shields: ITEM | TERM }],
  ['td th caption object marquee applet', { shields: ~FORM }],
  ['table', { children: words(`caption colgroup style ${SECTIONS}`) }],
  [SECTIONS, { parents: words('table'), children: words('tr') }],
  ['tr', { parents: words(SECTIONS), children: words('td th') }],
  ['td th', { parents: words('tr') }],
  ['caption colgroup', { parents: words('table') }],
  ['colgroup', { children: words('col') }],
  ['col', { parents: words('colgroup') }],
  ['select', { children: words('option optgroup') }],
  ['optgroup', { children: words('option') }],
  ['option', { children: new Set() }],
  ['rb rp rt rtc', { parents: words('ruby') }],
  ['html', { parents: new Set(['']) }],
  ['head', { parents: new Set(['', 'html']), children: HEAD_CONTENT }],
  ['body', { parents: new Set(['', 'html']) }],
  ['template', { parents: new Set() }],
];

const ORDINARY: Nesting = { closes: 0, opens: 0, shields: 0, parents: undefined, children: undefined };
const NESTING = new Map<string, Nesting>();
for (const [names, row] of ROWS) {
  for (const name of words(names)) {
    const known = NESTING.get(name) ?? ORDINARY;
    NESTING.set(name, { ...known, ...row, closes: known.closes | (row.closes ?? 0) });
  }
}

/** A bit for each name that a row lists as a parent or child, and one for all others. There is room for 31. */
const LISTED = [...new Set(ROWS.flatMap(([, { parents = [], children = [] }]) => [...parents, ...children]))];
const bitOf = (name: string): number => 1 << (LISTED.indexOf(name) + 1);
const bitsOf = (names?: ReadonlySet<string>): number =>
  names ? [...names].reduce((bits, name) => bits | bitOf(name), 0) : ~0;

const nestingOf = byTagName((name) => {
  const { closes, opens, shields, parents, children } = NESTING.get(name) ?? ORDINARY;
  return {
    closes,
    opens,
    shields,
    self: bitOf(name),
    parents: bitsOf(parents),
    children: bitsOf(children),
    holdsText: name !== 'head' && name !== 'colgroup',
    isPage: name === 'body' || name === 'html',
  };
});

export function readsBackTheSame({ name, children }: Element, open = 0, parent = nestingOf(name)): boolean {
  let afterPage = false;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Node;
    if (child.kind === 'element') {
      const nesting = nestingOf(child.name);
      if (afterPage || child.namespace !== 'html' || open & nesting.closes) return false;
      if (!(nesting.parents & parent.self) || !(parent.children & nesting.self)) return false;
      const inside = (open & ~nesting.shields & ~PARENT_ONLY) | nesting.opens;
      if (!readsBackTheSame(child, inside, nesting)) return false;
      afterPage = nesting.isPage;
    } else if (child.kind === 'comment' ? afterPage : !child.isBlank && (afterPage || !parent.holdsText))
      return false;
  }
  return true;
}
