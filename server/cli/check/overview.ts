// What a terminal gets in place of a report that nobody would scroll through: the commonest findings, and where.
import { dirname } from 'node:path';
import { plural, showInvisible } from '../../../core/text/quote';
import { type Colors } from '../terminal';
import { counted, isQuiet, NOT_CHECKED, type FileReport } from './report';

const MOST_ROWS = 8;

interface Group {
  count: number;
  files: number;
  /** The first place, as `file:line:column`. */
  readonly first: string;
}

/** Plain data, so that a worker thread can send it. */
export type Overview = Record<'policies' | 'content' | 'folders', Map<string, Group>>;

export function emptyOverview(): Overview {
  return { policies: new Map(), content: new Map(), folders: new Map() };
}

function add(groups: Map<string, Group>, key: string, part: Group): void {
  const group = groups.get(key);
  if (!group) return void groups.set(key, { ...part });
  group.count += part.count;
  group.files += part.files;
}

export function noteReport(overview: Overview, report: FileReport): void {
  const items = counted(report).filter(({ code }) => code !== NOT_CHECKED);
  const groups = report.kind === 'document' ? overview.content : overview.policies;
  const seen = new Set<string>();
  for (const item of items) {
    const { severity, message, code, start } = item;
    const key = `${isQuiet(item) ? 'invisible' : severity}: ${message} [${code}]`;
    const { line, column } = report.lines.at(start);
    add(groups, key, { count: 1, files: seen.has(key) ? 0 : 1, first: `${report.name}:${line}:${column}` });
    seen.add(key);
  }
  if (items.length > 0)
    add(overview.folders, dirname(report.name), { count: items.length, files: 1, first: report.name });
}

export function addOverview(total: Overview, part: Overview): void {
  for (const name of ['policies', 'content', 'folders'] as const)
    for (const [key, group] of part[name]) add(total[name], key, group);
}

const rankOf = (key: string): number =>
  ['hint:', 'information:', 'warning:', 'error:'].findIndex((severity) => key.startsWith(severity));

export function renderOverview({ policies, content, folders }: Overview, { bold, dim }: Colors): string {
  function section(
    title: string,
    groups: Map<string, Group>,
    more: string,
    detail: (group: Group) => string,
  ): string {
    if (groups.size === 0) return '';
    // The gravest first: one error must not drown among a thousand notes.
    const rows = [...groups]
      .sort(([a, m], [b, n]) => rankOf(b) - rankOf(a) || n.count - m.count)
      .slice(0, MOST_ROWS);
    const lines = rows.map(
      ([key, group]) =>
        `${group.count.toLocaleString('en').padStart(7)}  ${showInvisible(key)}${detail(group)}\n`,
    );
    const rest =
      groups.size > MOST_ROWS ? dim(`         and ${plural(groups.size - MOST_ROWS, more)}\n`) : '';
    return `${bold(title)}\n${lines.join('')}${rest}\n`;
  }
  const where = ({ files, first }: Group): string =>
    `\n${dim(`         ${showInvisible(first)}${files > 1 ? ` and ${plural(files - 1, 'other file')}` : ''}`)}`;
  return (
    section('In policies and configuration', policies, 'other message', where) +
    section('In content', content, 'other message', where) +
    section('By folder', folders, 'other folder', ({ files }) => dim(` (${plural(files, 'file')})`)) +
    'This is a summary. To see each finding, check one file or add --format text.\n'
  );
}
