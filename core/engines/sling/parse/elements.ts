// Where Sling lets an element stand, as seen in its output for every pair of elements.
import { byWord, words } from '../../../text/words';

/** Stands for text among the names of children. */
export const TEXT = '#text';

/** Elements that hold only text, and whether references count in it. */
export const TEXT_CONTENT: ReadonlyMap<string, 'raw' | 'decoded'> = new Map([
  ...[...words('comment iframe listing plaintext script style xmp')].map((name) => [name, 'raw'] as const),
  ['textarea', 'decoded'],
  ['title', 'decoded'],
]);

export const VOID = words(
  'area base basefont br col command embed hr img input isindex keygen link meta param source track wbr',
);

/** Closed early, these are opened again for what follows, without their attributes. */
export const FORMATTING = words('a b big code em font i nobr s small strike strong tt u');

export const HEADINGS = words('h1 h2 h3 h4 h5 h6');

/** Any other element may stand anywhere, and its tags are not balanced. */
export const KNOWN = words(`
  a abbr acronym address applet area article aside audio b base basefont bdi bdo bgsound big blink blockquote body br
  button canvas caption center cite code col colgroup command content data datalist dd del details dfn dialog dir div dl dt element em
  embed fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i
  iframe img input ins isindex kbd keygen label legend li link listing main map mark marquee menu menuitem meta meter multicol
  nav nobr noembed noframes noscript object ol optgroup option output p param picture plaintext pre progress q rp rt
  rtc ruby s samp script section select shadow slot small source spacer span strike strong style sub summary sup table tbody td
  template textarea tfoot th thead time title tr track tt u ul var video wbr xmp`);

const byName = <Row>(rows: Record<string, Row>): Map<string, Row> => byWord(Object.entries(rows));

const HOLDS_ONLY = byName({
  'bgsound frame template': new Set<string>(),
  colgroup: words('col template'),
  frameset: words('frame frameset noframes'),
  head: words('base command link meta noscript script style title'),
  html: words('body frameset head'),
  'iframe listing plaintext script style textarea title xmp': words(TEXT),
  select: words(`optgroup option script ${TEXT}`),
  table: words('caption col colgroup form script style tbody td template tfoot th thead tr'),
  'tbody tfoot thead': words('form script style td template th tr'),
  tr: words('form script style td template th'),
});

const HOLDS_ANYTHING = words('noembed noframes noscript');

/** These stand only where `HOLDS_ONLY` lists them. */
const NEEDS_ITS_PARENT = words(
  'body caption col colgroup frame frameset head html tbody td tfoot th thead tr',
);

const CLOSED_BY = byName({
  button: words('button'),
  'dd dt': words('dd dt'),
  form: words('form'),
  'h1 h2 h3 h4 h5 h6': HEADINGS,
  li: words('li'),
  nobr: words('nobr'),
  option: words('optgroup option'),
  p: words(`address article aside blockquote center dd details dir div dl dt fieldset figcaption figure footer form
    h1 h2 h3 h4 h5 h6 header hgroup hr listing main menu nav ol p plaintext pre section summary table ul xmp`),
});

export function canHold(parent: string, child: string): boolean {
  const only = HOLDS_ONLY.get(parent);
  if (only) return only.has(child);
  if (child === TEXT || HOLDS_ANYTHING.has(parent)) return true;
  return !NEEDS_ITS_PARENT.has(child) && !CLOSED_BY.get(parent)?.has(child);
}

/** In a list, what is not one of these gets an `li`. */
const STANDS_IN_LIST = byName({ 'ol ul': words('li script style'), select: words('option script style') });

/** Whether text can stand directly in the element without help. Elsewhere white space is dropped. */
export const holdsLooseText = (name: string): boolean => !STANDS_IN_LIST.has(name) && canHold(name, TEXT);

interface Wrapping {
  /** The elements that are put around the child. */
  readonly usually: readonly string[];
  /** The parents in which it gets others, or none. */
  readonly within: ReadonlyMap<string, readonly string[]>;
}

const NONE: readonly string[] = [];
const AFTER_ROW = 'tr tt u ul var video';
const AFTER_TABLE = `table tbody tfoot thead time ${AFTER_ROW}`;
const AFTER_COLUMN = [...KNOWN].filter((name) => name >= 'colgroup' && name !== 'table').join(' ');

/** The odd exceptions are Sling's: it implies no parent inside an element that follows it in the alphabet. */
const WRAPPINGS = byName<Wrapping>({
  li: { usually: ['ul'], within: byName({ 'dir li ol ul var video': NONE }) },
  option: { usually: ['select'], within: byName({ 'option select': NONE }) },
  'td th': {
    usually: ['table', 'tbody', 'tr'],
    within: byName({ table: ['tbody', 'tr'], tbody: ['tr'], [`td th ${AFTER_ROW}`]: NONE }),
  },
  tr: {
    usually: ['table', 'tbody'],
    within: byName({ table: ['tbody'], [`tbody td tfoot th thead ${AFTER_ROW}`]: NONE }),
  },
  'tbody tfoot thead': { usually: ['table'], within: byName({ [AFTER_TABLE]: NONE }) },
  'caption colgroup': { usually: ['table'], within: byName({ [`td template th ${AFTER_TABLE}`]: NONE }) },
  col: { usually: ['table', 'colgroup'], within: byName({ table: ['colgroup'], [AFTER_COLUMN]: NONE }) },
});

const LIST_ITEM = ['li'];

/** The elements that are opened between the two, outermost first. */
export function impliedBetween(parent: string, child: string): readonly string[] {
  const wrapping = WRAPPINGS.get(child);
  const implied = wrapping ? (wrapping.within.get(parent) ?? wrapping.usually) : NONE;
  return implied === NONE && STANDS_IN_LIST.get(parent)?.has(child) === false ? LIST_ITEM : implied;
}

const TABLE_SCOPE = 'html noembed noframes noscript table template';
const SCOPE = `${TABLE_SCOPE} applet caption marquee object td th`;
const USUAL_BARRIERS = words(SCOPE);
const BARRIERS = byName({
  'caption col colgroup table tbody td tfoot th thead tr': words(TABLE_SCOPE),
  li: words(`${SCOPE} dir ol ul`),
  p: words(`${SCOPE} button`),
});

/** Whether the end tag `name` is ignored when `open` stands between it and its element. */
export function stopsEndTag(open: string, name: string): boolean {
  if (name === 'select') return open !== 'option' && open !== 'optgroup';
  return (BARRIERS.get(name) ?? USUAL_BARRIERS).has(open);
}
