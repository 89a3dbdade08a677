import { withOwnLines, styleOf } from '../../policy/layout';
import type { PolicyDocument } from '../../policy/xml';
import { quote } from '../../text/quote';
import type { Span } from '../../text/span';
import type { PolicyCheck, Problem } from '../check';
import { fix } from '../fixes';

/** Spellings that editors accept and Java's XML parser does not, with the registered name. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^utf_?(8|16)$/i, 'UTF-$1'],
  [/^(?:iso_?8859[-_]?|iso-8859_?)(\d+)$/i, 'ISO-8859-$1'],
  [/^latin[-_]1$/i, 'ISO-8859-1'],
  [/^(?:cp-?|win-?|windows)(125\d)$/i, 'windows-$1'],
  [/^(?:sjis|shift-jis|ms932|cp932)$/i, 'Shift_JIS'],
];
const UNKNOWN_TO_JAVA = /^(?:iso-8859-1[0146]|windows-874|koi8-u|macintosh|unicode|ansi|utf-7)$/i;

function* lateness(document: PolicyDocument, declaration: Span): Iterable<Problem> {
  const { file, text } = document;
  const start = text.startsWith('\uFEFF') ? 1 : 0;
  if (declaration.start === start) return;
  const moved = text.slice(declaration.start, declaration.end) + styleOf(document).lineEnd;
  const edits =
    text.slice(start, declaration.start).trim() === ''
      ? [{ file, start, end: declaration.start, text: '' }]
      : [
          { file, start, end: start, text: moved },
          { file, ...withOwnLines(text, declaration), text: '' },
        ];
  yield {
    file,
    ...declaration,
    message: 'Java refuses a policy that has anything, even a blank line, before its XML declaration.',
    fixes: [fix('Move the declaration to the start of the file', ...edits)],
  };
}

function* unknownValues({ file, text }: PolicyDocument, declaration: Span): Iterable<Problem> {
  for (const match of text
    .slice(declaration.start, declaration.end)
    .matchAll(/(version|encoding)\s*=\s*["']([^"']*)/g)) {
    const [whole, name, value = ''] = match;
    const end = declaration.start + match.index + whole.length;
    const place = { file, start: end - value.length, end };
    const respelling = RESPELLINGS.find(([spelling]) => spelling.test(value));
    const better = name === 'version' ? '1.0' : respelling && value.replace(respelling[0], respelling[1]);
    if (name === 'version' ? /^1\.[01]$/.test(value) : !respelling && !UNKNOWN_TO_JAVA.test(value)) continue;
    yield {
      ...place,
      message: `Java refuses the policy: its XML parser does not know the ${name} ${quote(value)}.`,
      fixes: better === undefined ? [] : [fix(`Change to ${quote(better)}`, { ...place, text: better })],
    };
  }
}

export const xmlDeclaration: PolicyCheck = {
  code: 'xml-declaration',
  severity: 'schema',
  summary:
    'The `<?xml … ?>` line is not the very first thing in the file, or names a version or an encoding that Java does not know, such as `utf8`.',
  *run({ documents }) {
    for (const document of documents) {
      if (!document.declaration) continue;
      yield* lateness(document, document.declaration);
      yield* unknownValues(document, document.declaration);
    }
  },
};
