import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { traitsOf } from '../core/engines';
import { DIFFERENCE_GROUPS } from '../core/engines/antisamy/versions';
import { RELEASES, type Difference } from '../core/engines/antisamy/versions/difference';
import { CONTENT_CODES } from '../core/judge/codes';
import { LIMITS } from '../core/limits';
import { CHECK_GROUPS } from '../core/lint/catalogue';
import { MOST_OF_ONE_CODE } from '../core/policy/checks/run-checks';
import {
  DIRECTIVE_NAMES,
  directiveChoices,
  directiveDefault,
  DIRECTIVES,
  fixedValue,
} from '../core/policy/directives';

interface Entry {
  code: string;
  severity: string;
  summary: string;
}

/** Codes of the editor and the command line themselves. */
const SET_UP: Entry[] = [
  {
    code: 'not-checked',
    severity: 'error',
    summary:
      'The file could not be checked: its policy or configuration is missing or broken, or it is over [a limit](limits.md). The message names the cause. No other policy is used instead. Its severity cannot be changed.',
  },
  {
    code: 'document-rejected',
    severity: 'error',
    summary:
      'The scan has errors and [`onErrors`](../configuration.md#rejecting-on-errors) is `reject`, so the server would reject the whole document. Each cause has a finding of its own. Its severity cannot be changed.',
  },
  {
    code: 'template',
    severity: 'hint',
    summary:
      'The file has template logic and no [`include`](../your-project.md#which-files-are-content) names it, so the editor shows this hint in place of its marks. The command line never gives it. Its severity cannot be changed.',
  },
  {
    code: 'invalid-configuration',
    severity: 'error',
    summary:
      '`.antisamy.json` has a mistake, such as an unknown key or mode. Its severity cannot be changed.',
  },
];

const row = (cells: string[]) => `| ${cells.join(' | ')} |`;
const table = (heads: string[], rows: string[][]) =>
  [heads, heads.map(() => '---'), ...rows].map(row).join('\n');
const code = (value: unknown) => `\`${String(value)}\``;

function checksPage(): string[] {
  const groups: [string, readonly Entry[]][] = [
    ...Object.entries(CHECK_GROUPS).map(([title, checks]): [string, readonly Entry[]] => [
      `Policy: ${title.toLowerCase()}`,
      checks,
    ]),
    ['Content', Object.entries(CONTENT_CODES).map(([code, entry]) => ({ code, ...entry }))],
    ['Set-up', SET_UP],
  ];
  const severityInWords = (severity: string) =>
    severity === 'schema' ? 'error in the Java modes, otherwise warning' : severity;
  return [
    '# Checks',
    'Every mark has a code. To change its severity or switch it off, name it in `.antisamy.json`:',
    '```json\n{ "severity": { "unused-regexp": "off", "duplicate-tag": "error" } }\n```',
    `On a policy, an error means that it does not load in that mode, and changing a severity does not change that. One policy shows at most ${MOST_OF_ONE_CODE.toLocaleString('en')} marks of one code.`,
    ...groups.map(
      ([title, entries]) => `- **${title}**: ${entries.map(({ code }) => `[${code}](#${code})`).join(', ')}`,
    ),
    ...groups.flatMap(([title, entries]) =>
      entries.flatMap(({ code, severity, summary }) => [
        `## ${code}`,
        `_${title}. Severity: ${severityInWords(severity)}._`,
        summary,
      ]),
    ),
  ];
}

function directivesPage(): string[] {
  const rows = DIRECTIVE_NAMES.map((name) => [
    code(name),
    directiveChoices(name).map(code).join(', ') || 'a whole number',
    code(directiveDefault(name, traitsOf('documented'))),
    fixedValue(name, traitsOf('java-dom')) === undefined
      ? code(directiveDefault(name, traitsOf('java-dom')))
      : 'ignored',
    DIRECTIVES[name].description,
  ]);
  return [
    '# Directives',
    'A directive is a setting in the `<directives>` section of a policy:',
    '```xml\n<directive name="maxInputSize" value="200000"/>\n```',
    'In `documented` mode, names and values may have any letter case. The Java modes need the exact spelling, and only `true` is true.',
    table(['Name', 'Values', 'Default in `documented`', 'Default in the Java modes', 'Effect'], rows),
  ];
}

function limitsPage(): string[] {
  const rows = Object.values(LIMITS).map(({ most, unit, of }) => [
    of[0].toUpperCase() + of.slice(1),
    `${most.toLocaleString('en')} ${unit}`,
  ]);
  return [
    '# Limits',
    'No policy can raise these. They hold in the editor, on the command line and in the library.',
    table(['What', 'At most'], rows),
  ];
}

/** Any text as code in a table's cell. */
function cell(text: string): string {
  if (text === '') return 'nothing';
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${text.replaceAll('\n', '⏎').replaceAll('|', '\\|')}${padding}${fence}`;
}

function releasesOf({ from, to, only }: Difference): string {
  const range = (from ?? RELEASES[0]) === to ? to : from ? `${from} to ${to}` : `up to ${to}`;
  return only ? `${range}, ${only.toUpperCase()}` : range;
}

function versionsPage(): string[] {
  const rowOf = (difference: Difference) => {
    const { says, example } = difference;
    const shown = example ? [example.input, example.there, example.newest].map(cell) : ['', '', ''];
    return [releasesOf(difference), says.replaceAll('|', '\\|'), ...shown];
  };
  const newest = RELEASES.at(-1);
  return [
    '# Differences between AntiSamy versions',
    `What older releases do that ${newest} does not, the most recent first. [\`antisamy upgrade\`](../changes.md#upgrade) shows which of these touch your policy and content.`,
    `These releases have been run: ${RELEASES.join(', ')}. Any other is [approximate](../modes.md#versions).`,
    ...Object.entries(DIFFERENCE_GROUPS).flatMap(([title, differences]) => [
      `## ${title}`,
      table(
        ['Releases', 'What they do', 'Example', 'There', `In ${newest}`],
        Object.values(differences)
          .sort((a, b) => RELEASES.indexOf(b.to) - RELEASES.indexOf(a.to))
          .map(rowOf),
      ),
    ]),
  ];
}

/** The text of each generated page, by its path. */
export async function referencePages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  for (const [name, blocks] of Object.entries({
    checks: checksPage(),
    directives: directivesPage(),
    limits: limitsPage(),
    versions: versionsPage(),
  })) {
    const filepath = join(__dirname, '../docs/reference', `${name}.md`);
    const text = [
      '<!-- Generated by `npm run docs`. Edit the catalogues in core/ instead. -->',
      ...blocks,
    ].join('\n\n');
    pages.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return pages;
}
