// Which elements are known, and where misnested, stray and implied ones go.
import type { Difference } from './difference';

export const TREE_DIFFERENCES = {
  // The element table
  html4Elements: {
    to: '1.6.5',
    says: '`article`, `aside`, `details`, `figcaption`, `figure`, `footer`, `header`, `image`, `main`, `nav`, `source`, `summary`, `svg`, `template` and `track` are unknown: they close nothing and can all hold content. `section` does not close `p`.',
    example: {
      input: '<p>a<nav>b</nav></p>',
      there: '<p>a<nav>b</nav></p>',
      newest: '<p>a</p><nav>b</nav><p></p>',
    },
  },
  unknownMediaElements: {
    to: '1.7.2',
    says: '`audio`, `bdi`, `canvas`, `data`, `datalist`, `dialog`, `mark`, `meter`, `output`, `picture`, `progress`, `slot`, `time` and `video` are unknown, so `/>` closes them.',
    example: { input: '<mark/>x', there: '<mark></mark>x', newest: '<mark>x</mark>' },
  },
  sectionClosesSelect: {
    from: '1.5.5',
    to: '1.7.2',
    says: '`section` closes an open `select`.',
    example: {
      input: '<select>a<section>b',
      there: '<select>a</select><section>b</section>',
      newest: '<select>ab</select>',
    },
  },
  unknownSection: {
    to: '1.5.3',
    says: '`section` is unknown, so `/>` closes it.',
    example: { input: '<section/>x', there: '<section></section>x', newest: '<section>x</section>' },
  },
  knowsIsindex: {
    to: '1.7.2',
    says: '`isindex` is known, so `/>` does not close it.',
    example: { input: '<isindex/>x', there: '<isindex>x</isindex>', newest: '<isindex></isindex>x' },
  },
  embedHoldsContent: {
    to: '1.5.3',
    says: '`embed`, `basefont` and `keygen` hold what follows them.',
    example: {
      input: '<embed><b>a</embed>b',
      there: '<embed><b>a</b></embed>b',
      newest: '<embed></embed><b>ab</b>',
    },
  },
  spacerIsVoid: {
    to: '1.6.5',
    says: '`spacer` and `nextid` hold no content.',
    example: { input: '<spacer>x', there: '<spacer></spacer>x', newest: '<spacer>x</spacer>' },
  },
  svgHoldsMore: {
    to: '1.7.2',
    says: '`strong`, `strike`, `sub` and `sup` do not close an open `svg`, and `rbc` does.',
    example: {
      input: '<svg>a<strong>b',
      there: '<svg>a<strong>b</strong></svg>',
      newest: '<svg>a</svg><strong>b</strong>',
    },
  },
  templateIsPlain: {
    to: '1.7.2',
    says: 'A tag inside `template` can close elements outside it, and table parts stay at any depth in it.',
    example: {
      input: '<p><template>a<p>b',
      there: '<p><template>a</template></p><p>b</p>',
      newest: '<p><template>a<p>b</p></template></p>',
    },
  },
  fewBlocksCloseParagraph: {
    to: '1.5.3',
    says: 'Only `p`, `div`, `blockquote`, `form`, `hr` and headings close an open `p`; `button` and `nobr` can nest.',
    example: {
      input: '<p>a<ul>b</ul></p>',
      there: '<p>a<ul>b</ul></p>',
      newest: '<p>a</p><ul>b</ul><p></p>',
    },
  },
  linksNest: {
    to: '1.4.4',
    says: 'An `a` does not close an open `a`.',
    example: { input: '<a>a<a>b', there: '<a>a<a>b</a></a>', newest: '<a>a</a><a>b</a>' },
  },

  // Misnested tags
  blocksSplitFormatting: {
    to: '1.5.3',
    says: '`center`, `li`, `pre`, `object` and some more close the formatting elements around them, links included, and reopen them inside. `table` only closes them.',
    example: {
      input: '<b>a<center>b</center>c</b>',
      there: '<b>a</b><center><b>b</b></center>c',
      newest: '<b>a<center>b</center>c</b>',
    },
  },
  cellsSplitFormatting: {
    to: '1.4.4',
    says: '`td`, `th`, `button` and `ins` close the formatting elements around them, and reopen them inside.',
    example: {
      input: '<b>a<ins>b</ins>c</b>',
      there: '<b>a</b><ins><b>b</b></ins>c',
      newest: '<b>a<ins>b</ins>c</b>',
    },
  },
  rtcSplitsFormatting: {
    to: '1.7.4',
    says: '`rtc` closes the formatting elements around it, and reopens them inside.',
    example: { input: '<b>a<rtc>b', there: '<b>a</b><rtc><b>b</b></rtc>', newest: '<b>a<rtc>b</rtc></b>' },
  },
  divIsBarrier: {
    to: '1.5.3',
    says: 'Few tags inside a `div` or `ul` can close an element outside it.',
    example: { input: '<b><div>a</b>b', there: '<b><div>ab</div></b>', newest: '<b><div>a</div></b>b' },
  },
  unknownIsBarrier: {
    to: '1.4.4',
    says: 'Few tags inside an unknown element can close an element outside it.',
    example: { input: '<b><foo>a</b>b', there: '<b><foo>ab</foo></b>', newest: '<b><foo>a</foo></b>b' },
  },
  unknownTagsAreAlike: {
    to: '1.5.3',
    says: 'The end tag of an unknown element closes the innermost unknown element, whatever its name.',
    example: { input: '<foo>a</bar>b', there: '<foo>a</foo>b', newest: '<foo>ab</foo>' },
  },
  endTagsLeaveParents: {
    to: '1.5.3',
    says: 'An end tag reaches past an element that its own element usually stands in.',
    example: { input: '<h1><a>a</h1>b', there: '<h1><a>a</a></h1>b', newest: '<h1><a>ab</a></h1>' },
  },
  endTagsLeaveTables: {
    to: '1.4.4',
    says: 'An end tag such as `</form>` or `</font>` inside a table can close the table.',
    example: {
      input: '<font><table><tr><td>a</font>b',
      there: '<font><table><tr><td>a</td></tr></table></font>b',
      newest: '<font><table><tbody><tr><td>ab</td></tr></tbody></table></font>',
    },
  },
  endTagBrIgnored: {
    to: '1.6.5',
    says: '`</br>` is ignored.',
    example: { input: 'a</br>b', there: 'ab', newest: 'a<br>b' },
  },
  selectHoldsAnything: {
    to: '1.7.2',
    says: 'A `select` keeps any tag inside it, and the next `select` closes it and stays.',
    example: {
      input: '<select><b>x</b></select>',
      there: '<select><b>x</b></select>',
      newest: '<select>x</select>',
    },
  },
  selectDropsRule: {
    from: '1.7.3',
    to: '1.7.4',
    says: '`hr` is ignored inside `select`.',
    example: {
      input: '<select>a<hr>b</select>',
      there: '<select>ab</select>',
      newest: '<select>a<hr>b</select>',
    },
  },
  formHoldsRows: {
    to: '1.7.2',
    says: 'A `form` among the rows or cells of a table holds what follows it.',
    example: {
      input: '<table><tr><form><td>x',
      there: '<table><tbody><tr><form><td>x</td></form></tr></tbody></table>',
      newest: '<table><tbody><tr><form></form><td>x</td></tr></tbody></table>',
    },
  },
  rowsCloseForm: {
    from: '1.6.6.1',
    to: '1.7.2',
    says: '`tr` and `tbody` close an open `form`.',
    example: {
      input: '<table><tbody><form>a<tr><td>b',
      there: '<table><tbody><form>a</form><tr><td>b</td></tr></tbody></table>',
      newest: '<table><tbody><form></form>a<tr><td>b</td></tr></tbody></table>',
    },
  },
  tablesNest: {
    to: '1.6.5',
    says: 'A `table` among the rows of another stays inside it.',
    example: {
      input: '<table>a<table>b',
      there: '<table>a<table>b</table></table>',
      newest: '<table>a</table><table>b</table>',
    },
  },

  // Stray and implied tags
  keepsStrayTags: {
    to: '1.4.4',
    says: "A tag outside its place stays. Its parent is implied only if the parent's own parent is open; `html` and `tbody` never are.",
    example: { input: '<td>x</td>', there: '<td>x</td>', newest: 'x' },
  },
  noImpliedBody: {
    from: '1.5.3',
    to: '1.7.5',
    says: 'Content inside a written `html` implies no `head` or `body`.',
    example: {
      input: '<html><p>x</p></html>',
      there: '<html><p>x</p></html>',
      newest: '<html><head></head><body><p>x</p></body></html>',
    },
  },
  noImpliedColgroup: {
    to: '1.6.5',
    says: '`col` implies no `colgroup`.',
    example: {
      input: '<table><col></table>',
      there: '<table><col></table>',
      newest: '<table><colgroup><col></colgroup></table>',
    },
  },
  impliesContainers: {
    to: '1.6.5',
    says: '`param` implies `object`, `area` implies `map`, `legend` implies `fieldset`, and `rp` and `rt` imply `ruby`.',
    example: {
      input: '<legend>x</legend>',
      there: '<fieldset><legend>x</legend></fieldset>',
      newest: '<legend>x</legend>',
    },
  },
  impliesRuby: {
    to: '1.7.2',
    says: '`rb`, `rbc` and `rtc` imply `ruby`, and the parts of a `ruby` close each other.',
    example: {
      input: '<rb>a<rb>b',
      there: '<ruby><rb>a</rb><rb>b</rb></ruby>',
      newest: '<rb>a<rb>b</rb></rb>',
    },
  },
  impliesList: {
    to: '1.5.3',
    says: '`dd` and `dt` imply `dl`.',
    example: { input: '<dd>x</dd>', there: '<dl><dd>x</dd></dl>', newest: '<dd>x</dd>' },
  },
  optionNeedsSelect: {
    to: '1.6.5',
    says: '`option` and `optgroup` need a `select` around them, and are otherwise ignored.',
    example: { input: '<option>x</option>', there: 'x', newest: '<option>x</option>' },
  },
  headEndsAtOnce: {
    to: '1.7.2',
    says: 'What stands between `</head>` and `<body>` stays there, and does not move into the head.',
    example: {
      input: '<html><head><title>a</title></head>b<body>c',
      there: '<html><head><title>a</title></head>b<body>c</body></html>',
      newest: '<html><head><title>a</title>b</head><body>c</body></html>',
    },
  },
  headWaitsAfterAll: {
    from: '1.5.8',
    to: '1.5.8',
    only: 'sax',
    says: 'Unlike in the releases around it, what stands between `</head>` and `<body>` moves into the head.',
  },
  framesetInBody: {
    to: '1.7.4',
    says: 'A `frameset` is kept after the body has begun, and does not close an open `head`.',
    example: {
      input: '<body><frameset>x',
      there: '<html><head></head><body><frameset>x</frameset></body></html>',
      newest: '<html><head></head><body>x</body></html>',
    },
  },
  textStopsFrameset: {
    from: '1.6.6.1',
    to: '1.7.4',
    says: 'After the body has begun, a `frameset` is still ignored if any text came before.',
  },
  framesetHoldsAnything: {
    to: '1.5.3',
    says: 'Tags after a `frameset` are kept.',
    example: {
      input: '<frameset><b>x',
      there: '<html><frameset><b>x</b></frameset></html>',
      newest: '<html><head></head><frameset>x</frameset></html>',
    },
  },
} satisfies Record<string, Difference>;
