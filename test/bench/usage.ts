import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A script for `node --require`, and what the last process that ran with it has used. */
export function usageProbe(scratch: string) {
  const [probe, report] = [join(scratch, 'probe.cjs'), join(scratch, 'usage.json')];
  writeFileSync(
    probe,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(report)}, JSON.stringify(process.resourceUsage())));`,
  );
  return { probe, usage: (): NodeJS.ResourceUsage => JSON.parse(readFileSync(report, 'utf8')) };
}
