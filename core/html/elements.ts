// What browsers do with elements, where the scanner or a writer must know it.
import { words } from '../text/words';

export const VOID_ELEMENTS = words(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);

/** Their content is text in which character references do not count. */
export const RAW_TEXT_ELEMENTS = words('iframe noembed noframes noscript plaintext script style xmp');

/** Their content is text that only their own end tag ends, even from inside a comment. */
export const TEXT_ONLY_ELEMENTS: ReadonlySet<string> = new Set([...RAW_TEXT_ELEMENTS, 'textarea', 'title']);

export const BLOCK_ELEMENTS =
  words(`address article aside blockquote caption center col colgroup dd details dir div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol p pre search
  section summary table tbody td tfoot th thead tr ul xmp`);

/** All that HTML has or has had. */
export const ELEMENT_NAMES: ReadonlySet<string> = new Set([
  ...VOID_ELEMENTS,
  ...TEXT_ONLY_ELEMENTS,
  ...BLOCK_ELEMENTS,
  ...words(`a abbr acronym applet audio b bdi bdo big blink body button canvas cite code data datalist del dfn dialog em
  font frameset head html i image ins isindex kbd label map mark marquee math meter nobr object optgroup option output
  picture progress q rb rp rt rtc ruby s samp select slot small spacer span strike strong sub sup svg template time tt u
  var video`),
]);

export const HEAD_CONTENT = words(
  'base basefont bgsound link meta noframes noscript script style template title',
);

/** By tag: the attributes that writers may leave without a value. */
export const BOOLEAN_ATTRIBUTES: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    button: 'disabled',
    dir: 'compact',
    dl: 'compact',
    frame: 'noresize',
    hr: 'noshade',
    image: 'ismap',
    input: 'checked disabled readonly',
    menu: 'compact',
    object: 'declare',
    ol: 'compact',
    optgroup: 'disabled',
    option: 'disabled selected',
    script: 'defer',
    select: 'disabled multiple',
    td: 'nowrap',
    textarea: 'disabled readonly',
    th: 'nowrap',
    ul: 'compact',
  }).map(([tag, names]) => [tag, words(names)]),
);
