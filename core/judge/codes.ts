import type { Severity } from '../text/span';

interface CodeEntry {
  readonly severity: Severity;
  readonly summary: string;
}

const loss = (summary: string): CodeEntry => ({ severity: 'warning', summary });
const note = (summary: string): CodeEntry => ({ severity: 'information', summary });

/** The catalogue of findings on content. A code is also its key under `severity` in the configuration. */
export const CONTENT_CODES = {
  'tag-not-allowed': loss('The policy has no rule for this tag, so the tag goes and its content stays.'),
  'tag-filtered': loss("The tag's action is `filter`: the tag goes and its content stays."),
  'tag-removed': loss("The tag's action is `remove`: the element goes with everything in it."),
  'tag-encoded': loss('The tag is written as visible text.'),
  'tag-truncated': loss(
    "The tag's action is `truncate`: its attributes go, and in `java-dom` its child elements too.",
  ),
  'empty-element-removed': loss('The element is empty and is not in `allowed-empty-tags`.'),
  'stray-tag': loss('The HTML parser ignores the tag where it stands, such as `<td>` outside a table.'),
  'stray-end-tag': note('An end tag that closes nothing. No content is lost.'),
  'attribute-not-allowed': loss('Neither the tag nor the global or dynamic attributes list this attribute.'),
  'attribute-value-not-allowed': loss(
    "The value is none of the attribute's literals and matches none of its regexps.",
  ),
  'attribute-repeated': loss('The tag has this attribute twice, and only one counts.'),
  'attribute-added': {
    severity: 'hint',
    summary: 'A directive adds to `rel` on this link. Nothing is lost.',
  },
  'comment-removed': note(
    'Comments go unless `preserveComments` is on; conditional-comment markers always go.',
  ),
  'markup-removed': loss(
    'Source that never reaches the output, such as an unfinished tag or a processing instruction.',
  ),
  'doctype-removed': note("The document's own doctype is never kept."),
  'css-property-not-allowed': loss('`css-rules` has no rule for this property.'),
  'css-value-not-allowed': loss(
    "A component of the value passes neither the property's rule nor its shorthands.",
  ),
  'css-selector-not-allowed': loss('A part of the selector does not pass the selector regexps.'),
  'css-media-not-allowed': loss('The media query is not allowed by `_mediatype` and `_mediafeature_NAME`.'),
  'css-at-rule-removed': loss('At-rules other than `@media` are never kept.'),
  'css-import-removed': loss('The imported stylesheet is not embedded.'),
  'css-comment-removed': note('CSS comments are never kept.'),
  'css-important-removed': loss('Older servers keep the declaration without its `!important`.'),
  'css-not-parsed': loss("CSS that AntiSamy's parser cannot read, and what it skips to recover."),
  'css-damaged': {
    severity: 'warning',
    summary:
      "The policy keeps this, but the server writes it as invalid or different CSS: `content:'a'` becomes `content: a`.",
  },
  'css-for-xhtml': {
    severity: 'warning',
    summary:
      'With `useXHTML`, AntiSamy up to 1.6.8 writes a stylesheet in CDATA, or with `>` and `"` as references. An HTML page cannot read that.',
  },
  'css-font-unquoted': note(
    "The server writes the font name `'serif'` as the keyword `serif`, which its author most likely meant.",
  ),
  'regexp-timeout': loss('A regexp ran out of time on the value, so the value is refused.'),
  'server-lets-through': {
    severity: 'error',
    summary:
      'The policy refuses this, but the server writes it. An error where it can run script or add markup or declarations, and otherwise a warning.',
  },
  'browser-would-misread': loss(
    'A browser could read this as more than the policy allows, so our output leaves it out or escapes it. The server lets nothing through in it that the policy refuses.',
  ),
  'java-self-closes': {
    severity: 'warning',
    summary: 'Java writes this empty element as `<tag/>`, which a browser leaves open.',
  },
  'java-garbles-text': loss(
    'Java misreads an `&`: `cut & copy` becomes `cut ©y`. Older releases also garble HTML5 names, `&#150;` and emoji. Any mode reads `&param=7` in text as `¶m=7`.',
  ),
  'words-joined': {
    severity: 'warning',
    summary:
      '`formatOutput` drops the only space between two words, as in `Tea<span> </span>time`, or a rule that set them apart is lost.',
  },
  'space-added': {
    severity: 'warning',
    summary: '`formatOutput` breaks the line where there was no space, as in `H<sub>2</sub>O`.',
  },
  'java-repeats-rel': {
    severity: 'warning',
    summary: 'Java adds `nofollow` or `noopener` in a second `rel` attribute, which browsers ignore.',
  },
  'escape-decoded': loss(
    'ESAPI decodes this before it scans, which changes the content: `C:\\new` becomes `C: ew`.',
  ),
  'sling-breaks-value': {
    severity: 'warning',
    summary:
      'Sling keeps this value, but writes it so that it no longer works, as with `!important` after each part. Or it ends a table at text outside any cell.',
  },
  'input-too-large': {
    severity: 'error',
    summary: "The policy's `maxInputSize` ends here, so the server refuses the whole document.",
  },
  'java-would-throw': {
    severity: 'error',
    summary: 'Java AntiSamy throws on this content instead of cleaning it.',
  },
} as const satisfies Record<string, CodeEntry>;

export type ContentCode = keyof typeof CONTENT_CODES;
