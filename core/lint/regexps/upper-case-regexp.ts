import { rulesOf } from '../../engines';
import type { PolicyCheck } from '../../policy/checks/check';
import { compileRegexp } from '../../regexp/compile';
import { findDifference } from '../../regexp/examples';
import { allNodes, type CharacterNode, type RegexpNode } from '../../regexp/syntax/tree';
import type { JavaRegexp } from '../../regexp/types';
import { serversToSuit } from '../../servers';
import { quote } from '../../text/quote';
import { applyEdits, type Edit } from '../../text/span';
import { onEachPattern, textOf, type Flaw } from './pattern-check';

const MOST_MARKS = 8;
const MOST_EDITS = 500;
const ESCAPE_OR_CAPITAL = /\\(?:[pP](?:\{[^}]*\}|.)|x\{?[\dA-Fa-f]+|u[\dA-Fa-f]{4}|c?.)|\p{Lu}/gsu;

function lowerCased(written: string): string {
  return written.replace(ESCAPE_OR_CAPITAL, (piece) => {
    if (piece.startsWith('\\p')) return piece.replace('Upper', 'Lower').replace(/Lu\}$/, 'Ll}');
    return piece.startsWith('\\') ? piece : piece.toLowerCase();
  });
}

function takesOnlyCapital({ set }: CharacterNode, written: string): boolean {
  const has = (letter: string): boolean => set(letter.codePointAt(0) ?? 0);
  return [...written, 'A'].some((letter) => has(letter) && !has(letter.toLowerCase()));
}

/** One edit for each stretch of characters that match a capital but not its small letter. */
function lowerCasingEdits(pattern: JavaRegexp, tree: RegexpNode): Edit[] {
  const edits: Edit[] = [];
  for (const node of allNodes(tree)) {
    if (node.kind !== 'character') continue;
    const written = textOf(pattern, node);
    if (written === written.toLowerCase() || !takesOnlyCapital(node, written)) continue;
    const text = lowerCased(written);
    if (text === written) continue;
    const last = edits.at(-1)?.end === node.start ? edits.pop() : undefined;
    edits.push({ start: last?.start ?? node.start, end: node.end, text: (last?.text ?? '') + text });
  }
  return edits;
}

/** A capital is harmless beside its small letter, as in `(px|PX)`, so each needs a value that it decides. */
function findCapitals(pattern: JavaRegexp, tree: RegexpNode): Flaw[] {
  const edits = lowerCasingEdits(pattern, tree).slice(0, MOST_EDITS);
  const meant = compileRegexp(applyEdits(pattern.source, edits));
  return edits.slice(0, MOST_MARKS).flatMap((edit) => {
    const unmended = compileRegexp(
      applyEdits(
        pattern.source,
        edits.filter((other) => other !== edit),
      ),
    );
    if (meant.problem || unmended.problem) return [];
    const refused = findDifference([meant], [unmended, pattern]);
    const value =
      refused ?? findDifference([unmended], [meant], { confirm: (each) => pattern.test(each) === 'match' });
    if (value === undefined) return [];
    const outcome =
      refused === undefined ? `does not stop ${quote(value)}` : `refuses ${quote(value)} in any letter case`;
    return {
      start: edit.start,
      end: edit.end,
      message: `Values are lower-cased before they are matched, so the capitals in ${quote(textOf(pattern, edit))} never match, and this regexp ${outcome}.`,
      fixes: [{ title: 'Write the regexp in lower case', edits }],
    };
  });
}

const inEachPattern = onEachPattern(findCapitals);

export const upperCaseRegexp: PolicyCheck = {
  code: 'upper-case-regexp',
  severity: 'warning',
  summary:
    'A value is lower-cased before it is matched, so `[A-Z]+` accepts nothing, and `(?!JavaScript)` stops nothing. Write the pattern in lower case: it then covers values in any case.',
  run(context) {
    if (!rulesOf(context).lowerCasesValues) return [];
    const problems = inEachPattern(context);
    return serversToSuit(context).every((server) => rulesOf(server).lowerCasesValues)
      ? problems
      : problems.map((each) => ({ ...each, fixes: [] }));
  },
};
