// Runs `sanitize` on an export in this process, which is quick enough for hundreds of cases.
import { vi } from 'vitest';
import { sanitizeFields } from '../../server/cli/fields/sanitize';
import type { Dialect } from '../../server/workspace/configuration/types';
import type { Ready } from '../../server/workspace/setup';
import { Workspace } from '../../server/workspace/workspace';
import type { Folder } from './folder';

export interface ExportOptions {
  fields?: string[];
  dialect?: Dialect;
  write?: boolean;
  badRows?: string;
}

export async function sanitizeExport(folder: Folder, name: string, options: ExportOptions = {}) {
  const { fields = ['body'], dialect, write, badRows } = options;
  const file = folder.path(name);
  const setup = new Workspace({ flags: { fields, dialect } }).setupFor(file) as Ready;
  const written = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  const spies = (['stdout', 'stderr'] as const).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((piece, done?: unknown) => {
      written[stream].push(Buffer.from(piece));
      if (typeof done === 'function') done();
      return true;
    }),
  );
  let error: string | undefined;
  try {
    await sanitizeFields({ file }, name, setup, { write, badRows: badRows && folder.path(badRows) });
  } catch (thrown) {
    if ((thrown as Error).name !== 'FileError') throw thrown;
    error = (thrown as Error).message;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return {
    error,
    stdout: Buffer.concat(written.stdout).toString(),
    stderr: Buffer.concat(written.stderr).toString(),
  };
}
