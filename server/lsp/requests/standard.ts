import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type CodeActionParams,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { LanguageServer } from '../language-server';
import { logFault } from '../messages';
import type { Offer } from '../offers';
import { Superseded } from '../runner/job';
import { LANGUAGE_FEATURES } from '../tasks/language-features';
import { answerWithOffers, resolveCodeAction } from './code-actions';

type Method = keyof typeof LANGUAGE_FEATURES;

export function answerStandardRequests(server: LanguageServer): void {
  const { connection, runner, session } = server;

  async function answer(
    task: Method,
    uri: string,
    params: unknown,
    token: CancellationToken,
  ): Promise<unknown> {
    const asked = session.find(uri);
    const edits = task === 'textDocument/rename' || task === 'textDocument/codeAction';
    await (edits ? server.upToDate() : server.ready);
    const open = session.find(uri);
    if (open?.kind !== 'content' && open?.kind !== 'policy') return null;
    try {
      // The position would point at something else by now.
      if (edits && open !== asked) throw new Superseded();
      const result = await runner.run(task, uri, params as never, token);
      return task === 'textDocument/codeAction' && result
        ? answerWithOffers(server, params as CodeActionParams, result as Offer[])
        : result;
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
  }

  for (const method of Object.keys(LANGUAGE_FEATURES) as Method[]) {
    connection.onRequest(
      method,
      (params: { textDocument: TextDocumentIdentifier }, token: CancellationToken) =>
        answer(method, params.textDocument.uri, params, token),
    );
  }

  connection.onCodeActionResolve((action) => resolveCodeAction(server, action));
}
