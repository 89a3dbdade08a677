import type { PolicyChange } from '../../../core/compare/change';
import { describeChange, groupChanges } from '../../../core/compare/describe-change';
import type { Finding } from '../../../core/judge/finding';
import { showInvisible } from '../../../core/text/quote';
import { jsonFinding, toJson } from '../check/formats/json';
import type { RuleLocator } from '../rule-locator';
import { plural, type Colors } from '../terminal';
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
  const totals = { lost: 0, kept: 0 };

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
      const heading = totals.lost + totals.kept === 0 ? `\n${bold('Content')}\n` : '';
      const lost = findingLines(change, change.newlyLost, red('newly lost:'));
      const kept = findingLines(change, change.newlyKept, `${green('newly kept:')} before,`);
      totals.lost += lost.length;
      totals.kept += kept.length;
      return heading + lost.join('') + kept.join('');
    },
    closing: (documents) =>
      documents === 0
        ? ''
        : `\nCompared ${plural(documents, 'document')}: ${totals.lost} newly lost, ${totals.kept} newly kept.\n`,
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
    content({ name, lines, newlyLost, newlyKept }) {
      const entry = toJson({
        file: name,
        newlyLost: newlyLost.map((each) => jsonFinding({ lines, locateRule: locateAfter }, each)),
        newlyKept: newlyKept.map((each) => jsonFinding({ lines, locateRule: locateBefore }, each)),
      });
      const part = `${separator}\n${entry}`;
      separator = ',';
      return part;
    },
    closing: () => '\n]}\n',
  };
}

export const DIFF_FORMATS = { text, json };
