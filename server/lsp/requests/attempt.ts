import type { Failure } from '../../protocol';
import { FileError } from '../../workspace/file-error';
import { PolicyError } from '../../../core/policy/compile';
import type { LanguageServer } from '../language-server';
import { logFault } from '../messages';
import { Superseded } from '../runner/job';

export const NOT_OPEN: Failure = { failure: 'The document is not open.' };
export const CHANGED: Failure = { failure: 'The document or its policy changed in the meantime.' };

/** Runs something that the user asked for, and turns whatever goes wrong into words. */
export async function attempt<Result>(
  server: LanguageServer,
  work: () => Result | Promise<Result>,
): Promise<Result | Failure> {
  try {
    await server.upToDate();
    return await work();
  } catch (error) {
    if (error instanceof Superseded) return CHANGED;
    if (error instanceof FileError || error instanceof PolicyError) return { failure: error.message };
    return { failure: logFault(server.connection, error) };
  }
}
