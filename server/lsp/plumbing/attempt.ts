import { PolicyError } from '../../../core/policy/compile';
import type { Failure } from '../../protocol';
import { FileError } from '../../workspace/files/file-error';
import { logFault } from './messages';
import { Superseded, type DocumentTask } from './runner/job';
import type { LanguageServer } from './server-state';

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

/** As `attempt`, but an answer that is overtaken by an edit is worked out again, since the caller wants the latest. */
export function attemptOnLatest<Params, Result>(
  server: LanguageServer,
  task: DocumentTask<Params, Result>,
  uri: string,
  params: Params,
): Promise<Result | Failure> {
  return attempt<Result | Failure>(server, async () => {
    while (server.session.find(uri)) {
      try {
        return await server.runner.run(task, uri, params);
      } catch (error) {
        if (!(error instanceof Superseded)) throw error;
      }
    }
    return NOT_OPEN;
  });
}
