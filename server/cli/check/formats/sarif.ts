import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import { isLetThrough, type Finding } from '../../../../core/judge/finding';
import { detach } from '../../../../core/text/memo';
import { listInWords, plural } from '../../../../core/text/quote';
import { complain } from '../../terminal';
import { counted, isQuiet, type FileReport, type Item } from '../report';
import type { Format } from './format';
import { toJson } from './json';
import { createRootFinder, pathFromRoot } from './repository';
import { LEVELS, sarifRules } from './sarif-rules';

/** In a SARIF message, braces are placeholders and `[text](target)` is a link. */
function plainMessage(message: string): { text: string } {
  const text = message.replace(/[{}]/g, '$&$&');
  return { text: text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text };
}

function artifactLocation(root: string, file: string): { uri: string } {
  const path = pathFromRoot(root, file);
  return { uri: path?.split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(file).href };
}

function result({ lines, locateRule }: FileReport, root: string, artifact: object, item: Item): object {
  const from = lines.at(item.start);
  const to = lines.at(item.end);
  const region = { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
  const rule = item.rule && locateRule?.(item.rule);
  return {
    ruleId: item.code,
    level: LEVELS[item.severity],
    message: plainMessage(item.message),
    locations: [{ physicalLocation: { artifactLocation: artifact, region } }],
    relatedLocations: rule && [
      {
        message: { text: 'The policy rule that decided.' },
        physicalLocation: {
          artifactLocation: artifactLocation(root, resolve(rule.file)),
          region: { startLine: rule.line, startColumn: rule.column },
        },
      },
    ],
  };
}

/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;

/** The gravest first, each with its plural. */
const GRADES = {
  hole: 'holes',
  error: 'errors',
  warning: 'warnings',
  'invisible loss': 'invisible losses',
  note: 'notes',
};
const RANKS = Object.keys(GRADES);

function gradeOf(item: Item): number {
  if (isLetThrough(item as Finding) && item.severity === 'error') return RANKS.indexOf('hole');
  return RANKS.indexOf(isQuiet(item) ? 'invisible loss' : LEVELS[item.severity]);
}

/** The gravest results of a run, in the order in which they came. Each comes as a line that starts with its grade. */
class Gravest {
  private readonly grades = Object.entries(GRADES).map(([one, many]) => ({
    one,
    many,
    count: 0,
    held: [] as [order: number, json: string][],
  }));
  private order = 0;

  add(lines: string): void {
    for (const line of lines.split('\n')) {
      const grade = this.grades[Number.parseInt(line)];
      if (grade && grade.count++ < MOST_RESULTS) grade.held.push([this.order++, detach(line.slice(1))]);
    }
  }

  choose(): { results: string[]; leftOut: string[] } {
    const kept: [number, string][] = [];
    const leftOut: string[] = [];
    for (const { one, many, count, held } of this.grades) {
      const taken = held.slice(0, MOST_RESULTS - kept.length);
      for (const each of taken) kept.push(each);
      if (count > taken.length) leftOut.push(plural(count - taken.length, one, many));
    }
    return { results: kept.sort(([a], [b]) => a - b).map(([, json]) => json), leftOut };
  }
}

/** SARIF 2.1.0, for code scanning services. */
export function sarifFormat(): Format {
  const rootOf = createRootFinder();
  const tool = toJson({ driver: { name: 'antisamy', version, rules: sarifRules() } });
  const gravest = new Gravest();
  const schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return {
    opening: `{"$schema":"${schema}","version":"2.1.0","runs":[{\n"tool":${tool},\n"columnKind":"utf16CodeUnits","results":[`,
    separator: '',
    render(report) {
      const root = rootOf(report.file);
      const artifact = artifactLocation(root, report.file);
      return counted(report)
        .map((item) => `${gradeOf(item)}${toJson(result(report, root, artifact, item))}\n`)
        .join('');
    },
    hold: (lines) => gravest.add(lines),
    closing({ approximations }, complete) {
      const notes = [...approximations].map((text) => ({ level: 'note', message: plainMessage(text) }));
      const { results, leftOut } = gravest.choose();
      const text = `GitHub takes ${plural(MOST_RESULTS, 'result')} at most, so the report keeps the gravest and leaves out ${listInWords(leftOut)}. --format json lists them all.`;
      if (leftOut.length > 0) complain('warning', text);
      const invocation = {
        executionSuccessful: complete,
        ...(notes.length > 0 && { toolConfigurationNotifications: notes }),
        ...(leftOut.length > 0 && { toolExecutionNotifications: [{ level: 'warning', message: { text } }] }),
      };
      return `${results.map((json) => `\n${json}`).join(',')}\n],"invocations":[${toJson(invocation)}]}]}\n`;
    },
  };
}
