// How the element tables of older parsers differ from the newest, as learnt by trying pairs of tags on each.
import { byTagName } from '../../../html/by-tag-name';
import { derived } from '../../../text/memo';
import { words } from '../../../text/words';
import { buildTable, UNKNOWN, type JavaElement } from './elements';
import type { HtmlDifference, HtmlFlags } from './flags';

type Change = Partial<JavaElement>;
/** By space-separated names. `*` stands for every unknown name. */
type Amendment = Readonly<Record<string, Change | 'unknown'>>;

const PLAIN = {
  isVoid: false,
  isFormatting: false,
  isBarrier: false,
  crossesBarriers: false,
  suspendsFormatting: false,
};
const VOID = { ...PLAIN, isVoid: true };
const FORMATTING = { ...PLAIN, isFormatting: true };
const BARRIER = { ...PLAIN, isBarrier: true };
const CROSSING = { ...PLAIN, crossesBarriers: true };
const SUSPENDING = { ...PLAIN, suspendsFormatting: true };
const CLOSES_NOTHING = { closes: undefined };

const closes = (names: string): Change => ({ closes: words(names) });
const inside = (names: string): Change => ({ parents: [...words(names)] });

/** Applied in this order, newest first, so that an older amendment overrides a newer one. */
const AMENDMENTS: Readonly<Partial<Record<HtmlDifference, Amendment>>> = {
  titleNeedsEndTag: {
    style: closes('style title'),
    meta: closes('style title svg'),
    title: { shelters: false },
  },
  framesetInBody: { frameset: CLOSES_NOTHING },
  rtcSplitsFormatting: { rtc: SUSPENDING },
  noscriptHoldsMarkup: { noscript: { ...CROSSING, content: 'markup' } },
  noembedHoldsMarkup: { noembed: { ...CROSSING, content: 'markup' } },
  unknownMediaElements: {
    'audio bdi canvas data datalist dialog mark meter output picture progress slot time video': 'unknown',
  },
  templateIsPlain: { template: { shelters: false } },
  svgHoldsMore: { 'strike strong sub sup': CLOSES_NOTHING, rbc: closes('svg') },
  rowsCloseForm: {
    tbody: closes('form colgroup tbody thead tfoot tr td th'),
    tr: closes('form colgroup div tr td th'),
  },
  selectHoldsAnything: { select: closes('select') },
  sectionClosesSelect: { section: closes('select p') },
  knowsIsindex: { isindex: { ...BARRIER, ...closes('isindex p') } },
  impliesRuby: {
    'rb rbc rtc': inside('ruby'),
    'rb rp': closes('rb'),
    rt: closes('rb rp'),
    rtc: closes('rbc'),
  },
  plaintextEnds: { plaintext: { content: 'raw', ...CLOSES_NOTHING } },
  html4Elements: {
    'article aside details figcaption figure footer header image main nav source summary svg template track':
      'unknown',
    dl: BARRIER,
    form: closes('button p'),
    isindex: { ...FORMATTING, ...CLOSES_NOTHING, ...inside('head') },
    ruby: closes('ruby'),
    section: { ...CROSSING, ...closes('select') },
  },
  spacerIsVoid: { 'nextid spacer': VOID },
  impliesContainers: {
    area: inside('map'),
    legend: inside('fieldset'),
    param: inside('object applet'),
    'rp rt': inside('ruby'),
  },
  optionNeedsSelect: { 'option optgroup': { ...SUSPENDING, ...inside('select') } },
  noImpliedColgroup: { col: inside('table') },
  unknownSection: { section: 'unknown' },
  embedHoldsContent: { 'basefont embed keygen': SUSPENDING },
  impliesList: { 'dd dt': inside('dl') },
  divIsBarrier: { 'div ul': BARRIER },
  blocksSplitFormatting: {
    'applet center colgroup dd del dir dt fieldset frameset isindex label li listing marquee': SUSPENDING,
    'menu multicol noembed noframes nolayer noscript object pre ruby s': SUSPENDING,
    a: FORMATTING,
    table: { suspendsFormatting: true },
  },
  fewBlocksCloseParagraph: {
    'address button center dir dl fieldset listing menu nobr ol pre ul xmp': CLOSES_NOTHING,
    'dd dt': closes('dd dt'),
    li: closes('li'),
    tr: closes('colgroup tr td th'),
  },
  framesHoldMarkup: {
    iframe: { ...BARRIER, content: 'markup' },
    noframes: { content: 'markup', ...inside('frameset') },
  },
  unknownIsBarrier: { '*': { ...BARRIER, ...inside('body head') } },
  cellsSplitFormatting: { 'button ins td th': SUSPENDING },
  linksNest: { a: CLOSES_NOTHING },
  keepsStrayTags: {
    noscript: inside('body'),
    tbody: closes('colgroup thead tr td th'),
    tfoot: closes('tbody thead tr td th'),
    thead: closes('colgroup'),
    tr: inside('table'),
  },
};

export type ElementTable = (name: string) => JavaElement;

/** The table of the release that has these differences. */
export const elementTable = derived((flags: HtmlFlags): ElementTable => {
  const table = buildTable();
  let unknown = UNKNOWN;
  for (const [difference, amendment] of Object.entries(AMENDMENTS)) {
    if (!flags[difference as HtmlDifference]) continue;
    for (const [names, change] of Object.entries(amendment)) {
      for (const name of names.split(' ')) {
        if (change === 'unknown') table.delete(name);
        else if (name === '*') unknown = { ...unknown, ...change };
        else table.set(name, { ...(table.get(name) ?? UNKNOWN), isKnown: true, ...change });
      }
    }
  }
  return byTagName((name) => table.get(name) ?? unknown);
});
