// Whether source refuses input about which the library has something to say. The text has no comments.
import type { Citation } from '../evidence';
import type { ProjectText } from '../project';
import { bracketed } from './calls';

const ERRORS = /\b(?:getNumberOfErrors\(\)|numberOfErrors\b|getErrorMessages\(\)|errorMessages\b)/g;
const COUNT = String.raw`^(?:\.(?:size|length)(?:\(\))?)?\s*`;
const SOME = new RegExp(`${COUNT}(?:(?:>|!=|gt|neq)\\s*0|(?:>=|gte)\\s*1|\\.isNotEmpty\\(\\)|\\))`, 'i');
const NONE = new RegExp(`${COUNT}(?:(?:==|<=|eq)\\s*0|(?:<|lt)\\s*1|\\.isEmpty\\(\\)|\\.empty\\b)`, 'i');
const REFUSAL = /\b(?:throw|cfthrow|sendError|reject(?:Value)?|addFieldError|return\s+false)\b/;

/** The block or the one statement that starts at `start`, and where it ends. */
function bodyAt(text: string, start: number): { body: string; end: number } {
  const ahead = text.slice(start, start + 500);
  const opening = start + (/^\s*/.exec(ahead)?.[0].length ?? 0);
  if (text[opening] !== '{') {
    const body = /^\s*[^;\r\n]*;?/.exec(ahead)?.[0] ?? '';
    return { body, end: start + body.length };
  }
  const { parts, end } = bracketed(text, opening);
  return { body: parts.join(','), end };
}

function refusesAt(text: string, start: number, end: number): boolean {
  const before = /[^;{}\r\n]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
  const after = text.slice(end, end + 500);
  if (!SOME.test(after) && !NONE.test(after)) return false;
  if (/<cfif\b/i.test(before)) return REFUSAL.test(after.split(/<\/cfif/i)[0] ?? '');
  const condition = /\bif\s*\(/.exec(before);
  // A validator answers with the comparison itself.
  if (!condition) return /^\s*(?:return|require|check)\b/.test(before) && !after.startsWith(')');
  const opening = start - before.length + condition.index + condition[0].length - 1;
  const taken = bodyAt(text, bracketed(text, opening).end);
  const isNegated = /!\s*[\w.]*$/.test(before);
  if (SOME.test(after) !== isNegated) return REFUSAL.test(taken.body);
  const otherwise = /^\s*else\b/.exec(text.slice(taken.end, taken.end + 100))?.[0].length ?? 0;
  return (
    (otherwise > 0 || /\breturn\b/.test(taken.body)) && REFUSAL.test(bodyAt(text, taken.end + otherwise).body)
  );
}

export function rejectionsIn(source: ProjectText): Citation[] {
  return [...source.text.matchAll(ERRORS)]
    .slice(0, 100)
    .filter(({ 0: name, index }) => refusesAt(source.text, index, index + name.length))
    .map(({ index }) => source.cite(index));
}
