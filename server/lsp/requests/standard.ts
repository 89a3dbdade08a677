import {
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type CancellationToken,
  type CodeAction,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { LanguageServer } from '../language-server';
import { logFault, tell } from '../messages';
import { Superseded } from '../runner/job';
import { LANGUAGE_FEATURES } from '../tasks/language-features';

type Method = keyof typeof LANGUAGE_FEATURES;

export function answerStandardRequests(server: LanguageServer): void {
  const { connection, runner, session } = server;

  async function answer(
    task: Method | 'resolveCodeAction',
    uri: string,
    params: unknown,
    token: CancellationToken,
  ): Promise<unknown> {
    await server.ready;
    const kind = session.find(uri)?.kind;
    if (kind !== 'content' && kind !== 'policy') return null;
    try {
      return await runner.run(task, uri, params as never, token);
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

  connection.onCodeActionResolve(async (action, token) => {
    const uri = (action.data as { uri?: unknown } | undefined)?.uri;
    if (typeof uri !== 'string') return action;
    try {
      return ((await answer('resolveCodeAction', uri, action, token)) as CodeAction | null) ?? action;
    } catch (error) {
      if (!(error instanceof ResponseError) || error.code !== LSPErrorCodes.RequestFailed) throw error;
      // VS Code would say only that the request failed.
      tell(connection, MessageType.Warning, error.message);
      return action;
    }
  });
}
