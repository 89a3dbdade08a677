// What the checks share that read one pattern at a time.
import type { Problem } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { replaceIn } from '../../policy/edits';
import { patternOf } from '../../policy/value-rules';
import { attributeOf, encodeValue, placeOf, sourceSpanOf, type XmlElement } from '../../policy/xml';
import { compileRegexp } from '../../regexp/compile';
import type { RegexpNode } from '../../regexp/syntax/tree';
import type { JavaRegexp } from '../../regexp/types';
import type { Edit, Severity, Span } from '../../text/span';
import { namesAsPatterns } from '../mistakes/value-is-regexp-name';

export interface PatternFix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** A problem with offsets into the pattern's source. */
export interface Flaw extends Span {
  readonly message: string;
  readonly severity?: Severity;
  readonly fixes?: readonly PatternFix[];
}

export type Analysis<Result> = (pattern: JavaRegexp, tree: RegexpNode) => readonly Result[];

const MOST_REMEMBERED_CHARACTERS = 200_000;
/** A longer pattern is generated, not typed, and would hold up every other mark. */
const LONGEST_ANALYSED = 20_000;

/** An edit changes one pattern at most, so results are kept by source. A pattern with a problem has none. */
export function remembered<Result>(analyse: Analysis<Result>): (pattern: JavaRegexp) => readonly Result[] {
  const results = new Map<string, readonly Result[]>();
  let characters = 0;
  return (pattern) => {
    const known = results.get(pattern.source);
    if (known || pattern.source.length > LONGEST_ANALYSED) return known ?? [];
    if (characters > MOST_REMEMBERED_CHARACTERS) {
      results.clear();
      characters = 0;
    }
    characters += pattern.source.length;
    // Results are shared by all modes, so each reads "." in the same way.
    const usual = pattern.dotMatchesLineBreaks ? pattern : compileRegexp(pattern.source);
    const found = usual.tree ? analyse(usual, usual.tree) : [];
    // The copy keeps the key from holding on to the whole policy text that it was cut from.
    results.set(structuredClone(pattern.source), found);
    return found;
  };
}

/** Moves a flaw in the `value` of a `<regexp>` to its place in the file. */
export function locate(element: XmlElement, { start, end, fixes = [], ...rest }: Flaw): Problem {
  const value = attributeOf(element, 'value');
  if (!value) return { ...placeOf(element), ...rest };
  const inFile = (span: Span): Span => sourceSpanOf(element, value, span);
  return {
    ...placeOf(element, inFile({ start, end })),
    ...rest,
    fixes: fixes.map(({ title, edits }) => ({
      title,
      edits: edits.map((edit) => replaceIn(element, inFile(edit), encodeValue(edit.text, value.quote))),
    })),
  };
}

/** The `run` of a check that needs nothing but the pattern. */
export function onEachPattern(analyse: Analysis<Flaw>): (context: CheckContext) => Problem[] {
  const flawsOf = remembered(analyse);
  return (context) => {
    // `value="numberOrPercent"` is no pattern with capitals, but a mistake that has its own check.
    const names = new Set(namesAsPatterns(context));
    return context.patterns
      .filter((element) => !names.has(element))
      .flatMap((element) => flawsOf(patternOf(element)).map((flaw) => locate(element, flaw)));
  };
}

export const textOf = ({ source }: JavaRegexp, { start, end }: Span): string => source.slice(start, end);
