// How the newest AntiSamy's HTML parser treats each tag, as learnt by trying pairs of tags on it.
import type { ContentKind } from '../../../html/raw-text';
import { byWord, words } from '../../../text/words';

export interface JavaElement {
  readonly isKnown: boolean;
  readonly isVoid: boolean;
  /** Its end tag reopens the formatting elements that it cuts short. */
  readonly isFormatting: boolean;
  /** Searches for an element to close stop here. */
  readonly isBarrier: boolean;
  /** No start tag inside it closes anything outside it. */
  readonly shelters: boolean;
  /** Its end tag reaches past barriers. */
  readonly crossesBarriers: boolean;
  /** Its start tag closes the formatting elements around it, and reopens them inside. */
  readonly suspendsFormatting: boolean;
  /** Open elements that its start tag closes. */
  readonly closes: ReadonlySet<string> | undefined;
  /** Neither of its tags closes anything outside this element. */
  readonly closesUpTo: string | undefined;
  /** It must stand inside one of these; the first is implied if need be. */
  readonly parents: readonly string[];
  readonly content: ContentKind;
}

const HEADINGS = 'h1 h2 h3 h4 h5 h6';
const CELLS = 'td th';
const SECTIONS = 'tbody thead tfoot';

const VOID =
  words(`area base basefont bgsound br col embed frame hr image img input keygen link meta param sound
  source track wbr`);
const FORMATTING = words(`abbr acronym b bdi bdo big blink button caption cite code del dfn em i ins kbd label
  legend map nextid nobr optgroup option q rb rp rt rtc s samp small spacer strike strong sub sup tt u var`);
const BARRIERS =
  words(`address article aside blockquote button dd details dl dt figcaption figure footer ${HEADINGS}
  header ilayer layer listing main nav ol pre section summary table tr`);
const CROSSING =
  words(`a applet audio body canvas center colgroup data datalist dialog dir div dl fieldset font form
  frameset li mark marquee menu meter multicol nolayer object output p picture progress ruby select slot span svg
  table ${CELLS} template time ul video`);
const SUSPENDING = words(`head html rbc xml ${SECTIONS}`);

const CONTENT: readonly (readonly [string, ContentKind])[] = [
  ['textarea title', 'escapable'],
  ['comment iframe noembed noframes noscript style xmp', 'raw'],
  ['script', 'script'],
  ['plaintext', 'plaintext'],
];

const CLOSES: readonly (readonly [string, string])[] = [
  ['a', 'a'],
  ['address article aside details dialog dir fieldset figcaption figure footer form header main nav', 'p'],
  ['plaintext section summary xmp', 'p'],
  ['b big br code em embed i img meta ruby s small span strike strong sub sup tt u var', 'svg'],
  ['blockquote center div dl hr listing menu ol p pre ul', 'p svg'],
  ['body', 'head svg'],
  ['frameset', 'head'],
  ['button', 'button'],
  ['colgroup', 'colgroup'],
  ['dd dt', 'dd dt p svg'],
  [HEADINGS, `${HEADINGS} p svg`],
  ['li', 'li p svg'],
  ['nobr', 'nobr svg'],
  ['optgroup option', 'option'],
  ['table', 'svg'],
  ['tbody thead', `colgroup tr ${SECTIONS} ${CELLS}`],
  ['tfoot', `tr ${SECTIONS} ${CELLS}`],
  [CELLS, CELLS],
  ['tr', `colgroup div tr ${CELLS}`],
];

const PARENTS: readonly (readonly [string, string])[] = [
  ['html noframes noscript template', ''],
  ['body comment frameset head', 'html'],
  ['base basefont bgsound link meta sound', 'head'],
  ['script style title', 'head body'],
  ['frame', 'frameset'],
  ['form', 'body td div'],
  ['hr', 'body select'],
  ['li', 'body ul ol menu'],
  [`caption colgroup ${SECTIONS}`, 'table'],
  ['col', 'colgroup'],
  ['tr', SECTIONS],
  [CELLS, 'tr'],
];

export function buildTable(): Map<string, JavaElement> {
  const [content, closes, parents] = [byWord(CONTENT), byWord(CLOSES), byWord(PARENTS)];
  const names = [...VOID, ...FORMATTING, ...BARRIERS, ...CROSSING, ...SUSPENDING, ...content.keys()];
  const headings = words(HEADINGS);
  const describe = (name: string): JavaElement => ({
    isKnown: true,
    isVoid: VOID.has(name),
    isFormatting: FORMATTING.has(name),
    isBarrier: BARRIERS.has(name),
    shelters: name === 'template' || name === 'title',
    crossesBarriers: CROSSING.has(name),
    suspendsFormatting: SUSPENDING.has(name),
    closes: closes.has(name) ? words(closes.get(name) ?? '') : undefined,
    closesUpTo: headings.has(name) ? 'a' : undefined,
    parents: [...words(parents.get(name) ?? 'body')].filter(Boolean),
    content: content.get(name) ?? 'markup',
  });
  return new Map(names.map((name) => [name, describe(name)]));
}

export const UNKNOWN: JavaElement = {
  isKnown: false,
  isVoid: false,
  isFormatting: false,
  isBarrier: false,
  shelters: false,
  crossesBarriers: true,
  suspendsFormatting: false,
  closes: undefined,
  closesUpTo: undefined,
  parents: ['body'],
  content: 'markup',
};
