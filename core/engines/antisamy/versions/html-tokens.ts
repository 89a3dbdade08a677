// Where tags, comments, references and raw text end, and what they mean.
import type { Difference } from './difference';

export const TOKEN_DIFFERENCES = {
  // Tags
  lessThanEndsTag: {
    from: '1.5.3',
    to: '1.7.7',
    says: 'A `<` where an attribute would start ends the tag.',
    example: { input: '<b id="a" <i>x', there: '<b id="a"><i>x</i></b>', newest: '<b id="a" <i="">x</b>' },
  },
  keepsUnfinishedTag: {
    from: '1.5.3',
    to: '1.7.7',
    says: 'A tag that the document ends in is kept, unless it ends inside an attribute.',
    example: { input: 'a<b id="a"', there: 'a<b id="a"></b>', newest: 'a' },
  },
  keepsUnclosedValue: {
    from: '1.5.3',
    to: '1.6.5',
    says: 'A quoted value that is never closed runs to the end of the document, and its tag is kept.',
    example: { input: '<b id="a>x', there: '<b id="a&gt;x"></b>', newest: '' },
  },
  slashAfterNameEndsTag: {
    to: '1.7.7',
    says: 'A `/` after an attribute without a value ends the tag.',
    example: { input: '<b id/title="a">x', there: '<b id="">x</b>', newest: '<b id="" title="a">x</b>' },
  },
  plainTagNames: {
    to: '1.7.4',
    says: 'A tag name ends at any character other than a letter, a digit or one of `-.:_`.',
    example: { input: '<b$>x', there: '<b $="">x</b>', newest: '<b$>x</b$>' },
  },
  plainAttributeNames: {
    to: '1.5.3',
    says: 'The rest of a tag is skipped from any character that is not in a value and is no letter, digit or one of `-.:_`.',
    example: {
      input: '<b id="a"; title="b">x',
      there: '<b id="a">x</b>',
      newest: '<b id="a" ;="" title="b">x</b>',
    },
  },
  oddAttributeNameThrows: {
    to: '1.4.4',
    only: 'dom',
    says: 'An attribute whose name is no XML name, such as the `50` in `<td width=100 50>`, makes the scan throw.',
  },
  oddAttributeNameGoes: {
    from: '1.5.3',
    to: '1.7.7',
    only: 'dom',
    says: 'An attribute whose name is no XML name goes before the policy sees it, and counts as no error.',
  },
  equalsEndsTag: {
    to: '1.6.5',
    says: 'The rest of a tag is skipped from an `=` that follows no name.',
    example: {
      input: '<b id="a" =b title="c">x',
      there: '<b id="a">x</b>',
      newest: '<b id="a" =b="" title="c">x</b>',
    },
  },

  // Comments and their kin
  html4Comments: {
    to: '1.6.5',
    says: '`<!-->` and `<!--->` only open a comment, `<!>` is none, and `--!>` ends none in a script.',
    example: { input: 'a<!-->b-->c', there: 'ac', newest: 'ab--&gt;c' },
  },
  bangEndsNoComment: {
    to: '1.7.4',
    says: '`--!>` does not end a comment.',
    example: { input: 'a<!--b--!>c-->d', there: 'ad', newest: 'ac--&gt;d' },
  },
  longInstructions: {
    to: '1.6.5',
    says: 'A processing instruction runs to the next `?>` or `/>`, or to the end of the document.',
    example: { input: 'a<?php b>c?>d', there: 'ad', newest: 'ac?&gt;d' },
  },
  longCdata: {
    to: '1.7.4',
    says: 'A CDATA section runs to `]]>`, not to the first `>`.',
    example: { input: '<![CDATA[a>b]]>c', there: 'a&gt;bc', newest: 'ab]]&gt;c' },
  },

  // Character references
  html4References: {
    to: '1.6.5',
    says: 'Only the character references of HTML 4 and `&apos;` are known. They need no `;` in text, nor those of Latin-1 in a URL, and `&#128;` to `&#159;` are control characters.',
    example: {
      input: '<a href="?a&copy=1">&check;</a>',
      there: '<a href="?a©=1">&amp;check;</a>',
      newest: '<a href="?a&amp;copy=1">✓</a>',
    },
  },
  bareNamesInAttributes: {
    to: '1.4.4',
    says: 'In an attribute, even a name of a character past Latin-1 needs no `;`.',
    example: {
      input: '<a href="?a&pi=3">x</a>',
      there: '<a href="?aπ=3">x</a>',
      newest: '<a href="?a&amp;pi=3">x</a>',
    },
  },
  sixteenBitReferences: {
    to: '1.5.3',
    says: 'A numeric reference past U+FFFF, such as an emoji, becomes another character.',
    example: { input: '&#x10041;', there: 'A', newest: '𐁁' },
  },
  emptyHexReference: {
    from: '1.6.6.1',
    to: '1.7.4',
    says: '`&#x` without digits becomes U+FFFD.',
    example: { input: 'a&#x;b', there: 'a�b', newest: 'a&amp;#x;b' },
  },
  noFalseReferences: {
    to: '1.7.4',
    says: 'An `&` with a space or sign after it is never taken for a character reference.',
    example: { input: 'cut & copy', there: 'cut &amp; copy', newest: 'cut ©y' },
  },

  // Elements that hold only text
  framesHoldMarkup: {
    to: '1.4.4',
    says: 'The content of `iframe` and `noframes` is markup.',
    example: {
      input: '<iframe><b>x</b></iframe>',
      there: '<iframe><b>x</b></iframe>',
      newest: '<iframe>&lt;b&gt;x&lt;/b&gt;</iframe>',
    },
  },
  noembedHoldsMarkup: {
    to: '1.7.2',
    says: 'The content of `noembed` is markup.',
    example: {
      input: '<noembed><b>x</b></noembed>',
      there: '<noembed><b>x</b></noembed>',
      newest: '<noembed>&lt;b&gt;x&lt;/b&gt;</noembed>',
    },
  },
  noscriptHoldsMarkup: {
    to: '1.7.3',
    says: 'The content of `noscript` is markup.',
    example: {
      input: '<noscript><b>x</b></noscript>',
      there: '<noscript><b>x</b></noscript>',
      newest: '<noscript>&lt;b&gt;x&lt;/b&gt;</noscript>',
    },
  },
  selfClosedTextIsMarkup: {
    to: '1.7.3',
    says: 'What follows a self-closed `textarea`, `title`, `style`, `xmp` or `plaintext` is markup inside it.',
    example: {
      input: '<textarea/><b>x</b>',
      there: '<textarea><b>x</b></textarea>',
      newest: '<textarea>&lt;b&gt;x&lt;/b&gt;</textarea>',
    },
  },
  titleNeedsEndTag: {
    to: '1.7.5',
    says: 'The content of `title` is text exactly when a `</title>` follows, in SVG too.',
    example: {
      input: '<title><b>x</b>',
      there: '<title><b>x</b></title>',
      newest: '<title>&lt;b&gt;x&lt;/b&gt;</title>',
    },
  },
  scriptCommentHidesEndTag: {
    to: '1.7.4',
    says: 'In a script, `<!--` hides every `</script>` up to the next `-->`.',
    example: {
      input: '<script><!--</script><b>x</b>--></script>',
      there: '<script><!--</script><b>x</b>--></script>',
      newest: '<script><!--</script><b>x</b>--&gt;',
    },
  },
  endOfInputIsCharacter: {
    to: '1.7.4',
    says: 'When the document ends at a `<` in a `textarea` or its kin, U+FFFF is added, not U+FFFD.',
  },
  plaintextEnds: {
    to: '1.6.5',
    says: '`</plaintext>` ends its element.',
    example: {
      input: '<plaintext>a</plaintext><b>x</b>',
      there: '<plaintext>a</plaintext><b>x</b>',
      newest: '<plaintext>a&lt;/plaintext&gt;&lt;b&gt;x&lt;/b&gt;</plaintext>',
    },
  },
} satisfies Record<string, Difference>;
