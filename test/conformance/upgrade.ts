// `antisamy upgrade --fix` on each corpus policy, judged by the jars on both sides of the move.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fixPolicy } from '../../server/cli/upgrade/fix';
import { Workspace } from '../../server/workspace/workspace';
import { corpusDocuments, corpusPolicies } from './corpus';
import { fetchReleases, JavaLibrary } from './java-library';
import type { Measure } from './measure';
import type { Options } from './options';

const [OLD, NEW] = ['1.5.3', '1.7.8'];
const PSEUDO_CLASS = '<style>a:hover{color:red}</style>';
const SAMPLE = 4;

const rowOf = (name: string): Measure => ({
  name: `upgrade --fix: ${name}`,
  agreed: 0,
  total: 0,
  floor: 100,
  differences: [],
});

function count(row: Measure, holds: boolean, difference: string) {
  row.total++;
  if (holds) row.agreed++;
  else row.differences.push(difference);
}

export async function measureUpgrades(_: JavaLibrary, { full }: Options): Promise<Measure[]> {
  const loads = rowOf(`the policy loads in ${OLD} and ${NEW}`);
  const same = rowOf(`${OLD} writes what it wrote`);
  const pseudo = rowOf(`${NEW} throws on a:hover only if ${OLD} does`);
  fetchReleases([OLD, NEW]);
  const [old, next] = [new JavaLibrary(OLD), new JavaLibrary(NEW)];
  const documents = corpusDocuments().map((path) => readFileSync(path, 'utf8'));
  const tried = full
    ? documents
    : documents
        .filter((html) => html.includes('<style'))
        .sort((a, b) => a.length - b.length)
        .slice(0, SAMPLE);
  try {
    for (const original of corpusPolicies()) {
      const name = basename(original);
      const copy = old.writePolicy(readFileSync(original));
      const workspace = new Workspace({ flags: { policy: copy, mode: `java-dom@${OLD}` } });
      const group = { selection: workspace.selectionFor(copy), documents: [] };
      const outcome = fixPolicy(workspace, group, [group], `java-dom@${NEW}`);
      const refusal = (await old.load(copy)).throws ?? (await next.load(copy)).throws;
      count(loads, !refusal, `${name}: ${'failure' in outcome ? outcome.failure : refusal}`);
      if (refusal) continue;

      const [before, after] = [
        await old.scan(copy, 'java-dom', PSEUDO_CLASS),
        await next.scan(copy, 'java-dom', PSEUDO_CLASS),
      ];
      count(pseudo, !after.throws || Boolean(before.throws), `${name}: ${after.throws}`);
      if (readFileSync(copy).equals(readFileSync(original))) continue;
      for (const html of [PSEUDO_CLASS, ...tried]) {
        const { output } = await old.scan(original, 'java-dom', html);
        if (output === undefined) continue;
        count(
          same,
          output === (await old.scan(copy, 'java-dom', html)).output,
          `${name}: ${html.slice(0, 80)}`,
        );
      }
    }
  } finally {
    old.close();
    next.close();
  }
  return [loads, pseudo, same];
}
