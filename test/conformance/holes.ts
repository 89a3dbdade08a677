// The table of holes against a jar: each example gets through the servers that have the hole, and no others.
import { holesOf } from '../../core/engines';
import { HOLES } from '../../core/engines/holes';
import type { HoleId } from '../../core/judge/finding';
import type { Mode } from '../../core/mode';
import { policyForHole } from '../support/holes';
import { policyFromXml } from '../support/policies';
import { scanOrRefuse } from './agreement';
import { findExcess } from './excess';
import type { JavaLibrary } from './java-library';
import { measureOf, type Measure } from './measure';

/** The jar's output, unless it throws. */
type Server = (xml: string, mode: Mode, html: string) => Promise<string | undefined>;

export const serverOf =
  (java: JavaLibrary): Server =>
  async (xml, mode, html) =>
    (await java.scan(java.writePolicy(xml), mode as never, html)).output;

export async function measureHoles(server: Server, modes: Mode[], title = 'Examples'): Promise<Measure> {
  const differences: string[] = [];
  const ids = Object.keys(HOLES) as HoleId[];
  for (const mode of modes) {
    for (const id of ids) {
      const [xml, { example }] = [policyForHole(id), HOLES[id]];
      const policy = policyFromXml(xml, mode);
      const output = await server(xml, mode, example);
      const findings = scanOrRefuse(example, policy)?.findings ?? [];
      const getsThrough = output !== undefined && findExcess(output, policy) !== undefined;
      const isTold = findings.some(({ hole }) => hole);
      const isOpen = holesOf(mode).some((hole) => hole.id === id && hole.openedBy(policy));
      // ESAPI throws on some examples, and one example can get through by another hole.
      const fitsTable = isOpen
        ? getsThrough || output === undefined
        : !findings.some(({ hole }) => hole === id);
      if (isTold !== getsThrough || !fitsTable)
        differences.push(
          `${id}, ${mode}: the jar gives ${JSON.stringify(output?.slice(-200))}. Told: ${isTold}. In the table: ${isOpen}.`,
        );
    }
  }
  return measureOf(
    `${title} of holes: they get through just where we say`,
    ids.length * modes.length,
    differences,
  );
}
