import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { logFault } from './messages';
import { Superseded, type DocumentTask } from './runner/job';
import type { RunOptions } from './runner/runner';
import type { LanguageServer } from './server-state';

interface Options<Params, Result> extends Pick<RunOptions, 'repeatsCheck'> {
  /** The answer holds edits, so it must be for the very text that was asked about. */
  readonly edits?: boolean;
  /** A last step, in the server's own thread. */
  readonly finish?: (result: NonNullable<Result>, params: Params) => unknown;
}

/** Answers a standard request about a policy or a content document by running a task. */
export function answerWithTask<Params extends { textDocument: TextDocumentIdentifier }, Result>(
  server: LanguageServer,
  method: string,
  task: DocumentTask<Params, Result>,
  { edits, finish, repeatsCheck }: Options<Params, Result> = {},
): void {
  const { connection, runner, session } = server;
  connection.onRequest(method, async (params: Params, token: CancellationToken): Promise<unknown> => {
    const { uri } = params.textDocument;
    const asked = session.find(uri);
    await (edits ? server.upToDate() : server.ready);
    const open = session.find(uri);
    if (open?.kind !== 'content' && open?.kind !== 'policy') return null;
    try {
      // The position would point at something else by now.
      if (edits && open !== asked) throw new Superseded();
      const result = await runner.run(task, uri, params, { token, repeatsCheck });
      return finish && result ? finish(result, params) : result;
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      if (error instanceof Superseded)
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
      // Editors ask at every move of the cursor, and would show an error each time.
      logFault(connection, error);
      return null;
    } finally {
      server.makeWayForAnswer();
    }
  });
}
