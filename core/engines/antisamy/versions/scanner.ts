import type { Difference } from './difference';

export const SCANNER_DIFFERENCES = {
  htmlNeverSelfCloses: {
    to: '1.7.6',
    says: 'Without `useXHTML`, no tag is written with `/>`.',
    example: { input: '<br>', there: '<br>', newest: '<br/>' },
  },
  optionalEndTagsOmitted: {
    to: '1.6.8',
    says: 'Without `useXHTML`, `li`, `dt`, `dd` and `option` get no end tag.',
    example: { input: '<ul><li>a</li></ul>', there: '<ul><li>a</ul>', newest: '<ul><li>a</li></ul>' },
  },
  urlsUnescaped: {
    to: '1.6.3',
    says: 'Without `useXHTML`, `href` and `src` are written unescaped, and end at their first `"`.',
    example: {
      input: '<a href="?a&amp;b">c</a>',
      there: '<a href="?a&b">c</a>',
      newest: '<a href="?a&amp;b">c</a>',
    },
  },
  xhtmlWrapsRawText: {
    to: '1.6.8',
    only: 'dom',
    says: 'With `useXHTML`, the text of `style` and `script` is put in `<![CDATA[ ]]>`, where an HTML page cannot use it.',
  },
  xhtmlNamesNamespaceOnHead: {
    from: '1.5.3',
    to: '1.6.5',
    only: 'sax',
    says: 'With `useXHTML`, a `head` that the parser implies gets the `xmlns` of XHTML.',
  },
  xhtmlThrowsOnPrefix: {
    from: '1.5.3',
    to: '1.6.8',
    only: 'sax',
    says: 'With `useXHTML`, Java throws on an allowed tag that has a prefix, such as `<o:p>`.',
  },
  xhtmlThrowsOnControls: {
    from: '1.5.3',
    to: '1.6.8',
    only: 'dom',
    says: 'With `useXHTML`, Java throws on an allowed `script` that holds a control character.',
  },
  xhtmlMergesRepeats: {
    from: '1.5.3',
    to: '1.6.8',
    only: 'sax',
    says: 'With `useXHTML`, the last copy of a repeated attribute counts.',
  },
  xhtmlNamesNamespace: {
    from: '1.6.6.1',
    to: '1.6.8',
    only: 'sax',
    says: 'With `useXHTML`, the outermost tag that the parser implies gets the `xmlns` of XHTML.',
  },
  xhtmlSelfClosesAnyTag: {
    to: '1.4.4',
    only: 'dom',
    says: 'With `useXHTML`, an empty `iframe` or `script` is written with `/>` too.',
  },
  lettersAlwaysNamed: {
    to: '1.4.4',
    says: 'Characters that have an HTML 4 name are always written by it.',
    example: { input: 'é', there: '&eacute;', newest: 'é' },
  },
  spaceAlwaysKept: { to: '1.4.4', says: 'Line breaks in text stay, and nothing is indented.' },
  transformerWrites: {
    to: '1.4.4',
    only: 'sax',
    says: '`useXHTML` and the doctype are ignored, `head` gains a `<META>`, and `href` and `src` are percent-encoded.',
  },
  nofollowReplacesRel: {
    to: '1.6.4',
    says: '`nofollowAnchors` writes `rel="nofollow"` in place of the `rel` that a link has, or in SAX after it.',
  },
  relAlwaysJudged: {
    to: '1.6.4',
    only: 'sax',
    says: 'A `rel` that the policy refuses goes, even when `<a>` has no rule of its own for it.',
  },
  repeatsNotMerged: {
    from: '1.5.3',
    to: '1.6.8',
    only: 'sax',
    says: 'Without `useXHTML`, every copy of a repeated attribute is written, and so is a second `rel`.',
  },
  styleAttributesUnjudged: {
    to: '1.5.3',
    only: 'sax',
    says: 'The attributes of `<style>` stay, whatever the policy says. We remove them, and say so.',
  },
  styleKeepsLaterChildren: {
    to: '1.6.5',
    only: 'dom',
    says: 'Of the content of a self-closed `<style/>`, only the first text is scanned, and the rest stays. We scan it all, and say so.',
  },
  styleKeepsEveryOtherChild: {
    from: '1.6.6.1',
    to: '1.6.6.1',
    only: 'dom',
    says: 'Every second text or element in a self-closed `<style/>` stays unscanned. We scan it all, and say so.',
  },
  styleKeepsFirstElement: {
    from: '1.6.6.1',
    to: '1.7.3',
    only: 'dom',
    says: 'An element that comes first in a self-closed `<style/>` stays, with its text unscanned. We remove it, and say so.',
  },
  encodedEndTagLost: {
    to: '1.5.7',
    only: 'sax',
    says: 'An encoded element loses its end tag.',
  },
  emptiedParentStays: {
    to: '1.4.4',
    only: 'dom',
    says: 'An element that is left empty, because its content is removed, stays.',
    example: { input: '<b><i></i></b>', there: '<b></b>', newest: '' },
  },
  emptyHeadRemoved: { to: '1.4.4', only: 'dom', says: 'An empty `head` goes, like any other empty element.' },
  controlsStripped: { to: '1.4.4', only: 'dom', says: 'Control characters are removed from text.' },
  instructionsCount: { to: '1.4.4', only: 'dom', says: 'A processing instruction counts as an error.' },
} satisfies Record<string, Difference>;
