import { quote } from '../../text/quote';
import type { Place, Span } from '../../text/span';
import type { PolicyCheck, Problem } from '../checks/check';
import { fix } from '../checks/fixes';
import { styleOf, withOwnLines } from '../layout';
import { hasTextBeyondAscii, type PolicyDocument } from '../xml';
import { canBeReadAs, isKnownToXmlParsers } from './xml-encodings';

/** Spellings that editors accept and Java's XML parser does not, with the registered name. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^utf_?(8|16)$/i, 'UTF-$1'],
  [/^(?:iso_?8859[-_]?|iso-8859_?)(\d+)$/i, 'ISO-8859-$1'],
  [/^latin[-_]1$/i, 'ISO-8859-1'],
  [/^(?:cp-?|win-?|windows)(125\d)$/i, 'windows-$1'],
  [/^(?:sjis|shift-jis|ms932|cp932)$/i, 'Shift_JIS'],
];

const PLATFORM_ALIAS = /^(?:utf8|iso8859[-_]\d+|cp125\d|sjis|shift-jis|ms932)$/i;

interface Value {
  readonly value: string;
  readonly place: Place;
}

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

function valueIn({ file, text }: PolicyDocument, declaration: Span, name: string): Value | undefined {
  const pattern = new RegExp(String.raw`${name}\s*=\s*["']([^"']*)`);
  const match = pattern.exec(text.slice(declaration.start, declaration.end));
  if (!match) return undefined;
  const [whole, value = ''] = match;
  const end = declaration.start + match.index + whole.length;
  return { value, place: { file, start: end - value.length, end } };
}

function wrong({ place }: Value, message: string, better: string | undefined): Problem {
  const fixes = better === undefined ? [] : [fix(`Change to ${quote(better)}`, { ...place, text: better })];
  return { ...place, message, fixes };
}

function unknown(name: string, found: Value, better: string | undefined): Problem {
  const message = `Java refuses the policy: its XML parser does not know the ${name} ${quote(found.value)}.`;
  return wrong(found, message, better);
}

function* wrongEncoding({ text, storage, traits }: PolicyDocument, found: Value): Iterable<Problem> {
  const { value } = found;
  const isEvident = storage !== undefined && (storage.byteOrderMark || storage.name.startsWith('utf-16'));
  const saved = isEvident ? storage.name.toUpperCase().replace(/[BL]E$/, '') : undefined;
  if (!isKnownToXmlParsers(value)) {
    const respelling = RESPELLINGS.find(([spelling]) => spelling.test(value));
    // Binding's parser also takes the names that Java itself has for an encoding.
    if (traits?.policyReader === 'binding' && PLATFORM_ALIAS.test(value)) return;
    yield unknown('encoding', found, saved ?? (respelling && value.replace(...respelling)));
  } else if (isEvident && !canBeReadAs(value, text, storage)) {
    const conflict = `it is saved as ${storage.name.toUpperCase()} but declares ${quote(value)}`;
    yield wrong(found, `Java refuses the policy: ${conflict}.`, saved);
  } else if (storage?.asDeclared && hasTextBeyondAscii(text)) {
    const message = `The policy is saved as UTF-8, but Java believes ${quote(value)} and misreads every character that is not ASCII.`;
    yield { ...wrong(found, message, saved), severity: 'warning' };
  }
}

function* unreadableStorage(document: PolicyDocument): Iterable<Problem> {
  const { file, storage, declaration } = document;
  const place = { file, start: 0, end: 1 };
  if (storage?.name.startsWith('utf-32')) {
    yield { ...place, message: 'Java refuses a policy that is saved as UTF-32. Save it as UTF-8.' };
  } else if (storage?.name.startsWith('utf-16') && !storage.byteOrderMark && !declaration) {
    const text = `<?xml version="1.0" encoding="UTF-16"?>${styleOf(document).lineEnd}`;
    yield {
      ...place,
      message: 'Java refuses a policy in UTF-16 that has neither a byte-order mark nor an XML declaration.',
      fixes: [fix('Add an XML declaration', { ...place, end: 0, text })],
    };
  }
}

function* problemsOf(document: PolicyDocument): Iterable<Problem> {
  const { declaration, storage } = document;
  yield* unreadableStorage(document);
  if (!declaration) return;
  yield* lateness(document, declaration);
  const version = valueIn(document, declaration, 'version');
  if (version && !/^1\.[01]$/.test(version.value)) yield unknown('version', version, '1.0');
  const encoding = valueIn(document, declaration, 'encoding');
  if (encoding && !storage?.name.startsWith('utf-32')) yield* wrongEncoding(document, encoding);
}

export const xmlDeclaration: PolicyCheck = {
  code: 'xml-declaration',
  severity: 'schema',
  summary:
    'The `<?xml … ?>` line is not the very first thing in the file, names a version or an encoding that Java does not know, such as `utf8`, or contradicts the byte-order mark. Java believes the declaration, so it refuses such a policy or misreads what is not ASCII.',
  *run({ documents, traits }) {
    // These faults are the XML parser's, so they stop even a release that has no schema.
    const severity = traits.schemaFaults === 'refuse' ? 'error' : 'warning';
    for (const document of documents)
      for (const problem of problemsOf(document)) yield { severity, ...problem };
  },
};
