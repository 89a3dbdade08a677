import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI } from './built';

/**
 * A script that runs the command with its own arguments, and what the last such process has used. As a flag of
 * Node's, it would cost the command its saved bytecode.
 */
export function usageProbe(scratch: string, { prelude = '', cli = CLI } = {}) {
  const [probe, report] = [join(scratch, 'probe.cjs'), join(scratch, 'usage.json')];
  writeFileSync(
    probe,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(report)}, JSON.stringify(process.resourceUsage())));
    ${prelude};
    require(${JSON.stringify(cli)});`,
  );
  return { probe, usage: (): NodeJS.ResourceUsage => JSON.parse(readFileSync(report, 'utf8')) };
}
