import type { PolicyChange } from '../../../core/compare/change';
import { CONTENT_SIDES, type ContentSide } from '../../../core/compare/compare-content';
import { describeChange, groupChanges } from '../../../core/compare/describe-change';
import type { Finding } from '../../../core/judge/finding';
import { plural, showInvisible } from '../../../core/text/quote';
import { jsonFinding, toJson } from '../check/formats/json';
import type { RuleLocator } from '../rule-locator';
import { type Colors } from '../terminal';
import type { ContentChange } from './content';

export interface DiffContext {
  readonly locateBefore: RuleLocator;
  readonly locateAfter: RuleLocator;
  readonly paints: Colors;
}

/** Streamed: the changes of policy, then each file whose content fares differently, then the closing. */
export interface DiffFormat {
  changes(changes: readonly PolicyChange[]): string;
  content(change: ContentChange): string;
  closing(documents: number): string;
}

function text({ locateBefore, locateAfter, paints: { bold, dim, red, green } }: DiffContext): DiffFormat {
  // Losing and keeping are always counted, and letting through only where it happens.
  const totals: Partial<Record<ContentSide, number>> = { newlyLost: 0, newlyKept: 0 };
  let heading = `\n${bold('Content')}\n`;

  function changeLine(change: PolicyChange): string {
    const { afterPlace, beforePlace, danger } = change;
    const rule = afterPlace ? locateAfter(afterPlace) : beforePlace && locateBefore(beforePlace);
    const sentence = showInvisible(describeChange(change));
    return `  ${danger ? red(sentence) : sentence}${rule ? dim(` (${showInvisible(rule.file)}:${rule.line})`) : ''}\n`;
  }

  function findingLines(
    { name, lines }: ContentChange,
    findings: readonly Finding[],
    label: string,
  ): string[] {
    return findings
      .filter(({ closes }) => closes === undefined)
      .map(({ start, message }) => {
        const { line, column } = lines.at(start);
        return `${showInvisible(name)}:${line}:${column}: ${label} ${showInvisible(message)}\n`;
      });
  }

  return {
    changes: (changes) =>
      groupChanges(changes)
        .map(
          (group) =>
            `${bold(`${group.title} (${group.changes.length})`)}\n${group.changes.map(changeLine).join('')}`,
        )
        .join('\n'),
    content(change) {
      const found = CONTENT_SIDES.flatMap(({ side, words, under }) => {
        const label = under === 'after' ? red(`${words}:`) : `${green(`${words}:`)} before,`;
        const lines = findingLines(change, change[side], label);
        if (lines.length > 0) totals[side] = (totals[side] ?? 0) + lines.length;
        return lines;
      });
      const part = heading + found.join('');
      heading = '';
      return part;
    },
    closing(documents) {
      const counts = CONTENT_SIDES.flatMap(({ side, words }) =>
        side in totals ? `${totals[side]} ${words}` : [],
      );
      return documents === 0 ? '' : `\nCompared ${plural(documents, 'document')}: ${counts.join(', ')}.\n`;
    },
  };
}

function json({ locateBefore, locateAfter }: DiffContext): DiffFormat {
  let separator = '';
  const jsonChange = (change: PolicyChange): string => {
    const { beforePlace, afterPlace, ...rest } = change;
    const beforeRule = beforePlace && locateBefore(beforePlace);
    const afterRule = afterPlace && locateAfter(afterPlace);
    return `\n${toJson({ ...rest, message: describeChange(change), beforeRule, afterRule })}`;
  };
  return {
    changes: (changes) => `{"changes":[${changes.map(jsonChange).join(',')}\n],"files":[`,
    content(change) {
      const { name, lines } = change;
      const sides = CONTENT_SIDES.map(({ side, under }) => {
        const locateRule = under === 'after' ? locateAfter : locateBefore;
        return [side, change[side].map((each) => jsonFinding({ lines, locateRule }, each))];
      });
      const entry = toJson({ file: name, ...Object.fromEntries(sides) });
      const part = `${separator}\n${entry}`;
      separator = ',';
      return part;
    },
    closing: () => '\n]}\n',
  };
}

export const DIFF_FORMATS = { text, json };
