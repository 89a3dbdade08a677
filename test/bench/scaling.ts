import { readFileSync } from 'node:fs';
import { grow, GROWING_POLICIES, repeat } from '../support/growing-policies';
import { library } from './built';
import { interleave, medianRatio, printTable, timed, times } from './figures';
import { OUR_DEFAULT_POLICY } from './material';
import { scanAndRead } from './scan-and-read';

const paragraphs = (count: number) =>
  repeat(
    count,
    (index) =>
      `<p title="t${index}">Text ${index} with <b>bold</b> and <a href="/page/${index}">a link</a>.</p>\n`,
  );

/** Every piece differs from the others, so that no cache flatters the larger size. */
const SHAPES: Record<string, (count: number) => string> = {
  'A long document': paragraphs,
  'The same in one element': (count) => `<div>${paragraphs(count)}</div>`,
  'A long stylesheet': (count) =>
    `<style>${repeat(count, (index) => `.c${index} p { color: red; width: ${index}px; mso-x: ${index} }\n`)}</style>`,
  'Many findings': (count) =>
    repeat(
      count,
      (index) =>
        `<o:p>${index}</o:p><b onclick="f(${index})" style="mso-x:${index}">x</b><script>${index}</script>\n`,
    ),
};
const COUNTS = [100, 1000, 10_000, 100_000];
const MODES = ['documented', 'java-dom', 'java-sax', 'sling'] as const;
const ROUNDS = 9;

async function growingDocuments() {
  const xml = readFileSync(OUR_DEFAULT_POLICY, 'utf8').replace(
    /(name="maxInputSize" value=")\d+/,
    '$120000000',
  );
  const rows: string[][] = [];
  const worst = COUNTS.slice(1).map(() => 0);
  for (const [name, make] of Object.entries(SHAPES)) {
    const documents = COUNTS.map(make);
    for (const mode of MODES) {
      // One small scan often meets no garbage collection, so a sample is the mean of several.
      const tasks = documents.map((html, index) => async () => {
        const policies = Array.from({ length: COUNTS[index] < 10_000 ? 10 : 1 }, () =>
          library.parsePolicy(xml, { mode }),
        );
        const time = await timed(() =>
          policies.map((policy) => Buffer.byteLength(scanAndRead(html, policy))),
        );
        return time / policies.length;
      });
      await interleave(tasks.slice(0, -1), 2);
      const samples = await interleave(tasks, ROUNDS);
      const steps = samples.slice(1).map((larger, index) => medianRatio(larger, samples[index]));
      steps.forEach((step, index) => (worst[index] = Math.max(worst[index], step)));
      rows.push([
        `${name} (from ${Math.round(documents[0].length / 1000)} KB), \`${mode}\``,
        ...steps.map(times),
      ]);
    }
  }
  rows.push(['The worst', ...worst.map(times)]);
  printTable('Time at ten times the size', ['Shape', '1 to 10', '10 to 100', '100 to 1,000'], rows);
}

const POLICY_COUNTS = [300, 3000];

/** Each job reads its policies anew, as a command does, so that no cache outlives a sample. */
const POLICY_JOBS: Record<string, (material: ReturnType<typeof grow>) => unknown> = {
  Scan: ({ xml, html }) => library.scan(html, library.parsePolicy(xml)),
  Checks: ({ xml }) => library.checkPolicy(xml),
  Diff: ({ xml, otherXml }) =>
    library.comparePolicies(library.parsePolicy(xml), library.parsePolicy(otherXml)),
};

async function growingPolicies() {
  const rows: string[][] = [];
  for (const [name, shape] of Object.entries(GROWING_POLICIES)) {
    const materials = POLICY_COUNTS.map((count) => grow(shape, count));
    const row = [name];
    for (const job of Object.values(POLICY_JOBS)) {
      const tasks = materials.map((material, index) => async () => {
        const runs = Array.from({ length: index === 0 ? 10 : 1 }, () => material);
        return (await timed(() => runs.forEach(job))) / runs.length;
      });
      await interleave(tasks.slice(0, 1), 2);
      const [small, large] = await interleave(tasks, ROUNDS);
      row.push(times(medianRatio(large, small)));
    }
    rows.push(row);
  }
  printTable(
    'Time at ten times the policy and the refused values',
    ['What grows', ...Object.keys(POLICY_JOBS)],
    rows,
  );
}

export async function scaling() {
  await growingDocuments();
  await growingPolicies();
}
