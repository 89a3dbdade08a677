import type { PolicyCheck } from '../../policy/checks/check';
import { ruleAround } from '../../policy/kinds';
import { patternOf, readOnInvalid } from '../../policy/value-rules';
import { compileRegexp } from '../../regexp/compile';
import { allNodes, type CharacterNode, type WrittenRange } from '../../regexp/syntax/tree';
import type { JavaRegexp } from '../../regexp/types';
import { listInWords, quote } from '../../text/quote';
import { applyEdits, type Edit } from '../../text/span';
import { locate, remembered, textOf, type Flaw } from './pattern-check';

/** Digits, letters of one case, the four runs of ASCII punctuation, and everything printable. */
const CUSTOMARY = /^(?:\d\d|[a-z]{2}|[A-Z]{2}|[ !][/~]|:@|\[`|\{~)$/;
/** Ends that are given by number, or are not ASCII, were chosen with care. */
const PLAINLY_WRITTEN = /^(?:\\?[ -/:-@[-`{-~]|[a-zA-Z\d])-(?:\\?[ -/:-@[-`{-~]|[a-zA-Z\d])$/;
const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(0x20 + index));

/** A class such as `[ !#-~]` goes through the ASCII table in order, to leave a few characters out. */
function walksTheTable(written: string): boolean {
  const characters = [...written.slice(1, -1).replace(/^\^|\\(.)|-/g, '$1')];
  return /^[ !]$/.test(characters[0] ?? '') && characters.join('') === characters.toSorted().join('');
}

function repair({ start, end, from, to, hyphen }: WrittenRange): Edit {
  const ends = String.fromCharCode(from, to);
  return /^[A-Z][a-z]$/.test(ends) && from + 0x20 <= to
    ? { start, end, text: [...ends.toLowerCase()].join('-') }
    : { start: hyphen, end: hyphen, text: '\\' };
}

function describe(characters: readonly string[]): string {
  const text = characters.join('');
  const words = [/\d/.test(text) && 'digits', /[a-z]/.test(text) && 'letters'].filter(
    (word) => word !== false,
  );
  const marks = text.replace(/[a-z\d]/g, '');
  return listInWords(marks ? [...words, marks.length > 1 ? `each of ${quote(marks)}` : quote(marks)] : words);
}

function examine(pattern: JavaRegexp, node: CharacterNode, range: WrittenRange): Flaw[] {
  const [written, whole] = [textOf(pattern, range), textOf(pattern, node)];
  if (CUSTOMARY.test(String.fromCharCode(range.from, range.to))) return [];
  if (!PLAINLY_WRITTEN.test(written) || walksTheTable(whole)) return [];
  const edit = repair(range);
  const actual = compileRegexp(whole);
  const meant = compileRegexp(
    applyEdits(whole, [{ ...edit, start: edit.start - node.start, end: edit.end - node.start }]),
  );
  const differing = PRINTABLE.filter((each) => !/[A-Z]/.test(each) && actual.test(each) !== meant.test(each));
  if (meant.problem || differing.length === 0) return [];
  const isInRange = (character: string): boolean =>
    range.from <= character.charCodeAt(0) && character.charCodeAt(0) <= range.to;
  const extra = differing.filter(isInRange);
  const [takes, misses] = whole.startsWith('[^') ? ['refuses', 'accepts'] : ['accepts', 'refuses'];
  const outcomes = [
    ...(extra.length < differing.length ? [`${misses} "-"`] : []),
    ...(extra.length > 0 ? [`also ${takes} ${describe(extra)}`] : []),
  ];
  const title = edit.text === '\\' ? 'Escape the hyphen' : `Change to ${edit.text}`;
  const message = `${quote(written)} is a range, so this class ${listInWords(outcomes)}.`;
  return [{ start: range.start, end: range.end, message, fixes: [{ title, edits: [edit] }] }];
}

const MOST_RANGES = 200;

const findRanges = remembered((pattern, tree) =>
  allNodes(tree)
    .flatMap((node) =>
      node.kind === 'character' ? (node.ranges ?? []).map((range) => ({ node, range })) : [],
    )
    .slice(0, MOST_RANGES)
    .flatMap(({ node, range }) => examine(pattern, node, range)),
);

export const accidentalRange: PolicyCheck = {
  code: 'accidental-range',
  severity: 'warning',
  summary:
    'In a class, a hyphen between two characters makes a range: `[\\.-_]` accepts `:`, `<`, `>` and more, and refuses the hyphen itself. Write `\\-`. Ranges of digits or of letters, and those with ends given by number, such as `\\x20-\\x7e`, are left alone.',
  *run({ patterns }) {
    for (const element of patterns) {
      for (const flaw of findRanges(patternOf(element))) {
        const rule = ruleAround(element);
        const loss =
          rule && readOnInvalid(rule) === 'removeTag' ? ' Here a refused value removes the whole tag.' : '';
        yield locate(element, { ...flaw, message: flaw.message + loss });
      }
    }
  },
};
