import { ErrorCodes, MessageType, ResponseError } from 'vscode-languageserver';
import { quote } from '../../../core/text/quote';
import type { CommandResult } from '../../protocol';
import type { NotApplied } from './apply-edit';
import { attempt, CHANGED, NOT_OPEN } from './attempt';
import { tell } from './messages';
import type { LanguageServer } from './server-state';

export interface Outcome extends CommandResult {
  readonly warnings: readonly string[];
  /** The edit speaks for itself. */
  readonly quiet?: boolean;
}

/** Every command takes the URI of an open document first. */
export type CommandHandler = (
  server: LanguageServer,
  uri: string,
  rest: unknown[],
) => Promise<Outcome | NotApplied>;

export function answerCommands(server: LanguageServer, handlers: ReadonlyMap<string, CommandHandler>): void {
  server.connection.onExecuteCommand(
    async ({ command, arguments: [uri, ...rest] = [] }): Promise<CommandResult> => {
      const handler = handlers.get(command);
      if (!handler)
        throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${quote(command)}.`);
      if (typeof uri !== 'string') {
        throw new ResponseError(
          ErrorCodes.InvalidParams,
          `${command} needs the document's URI as its first argument.`,
        );
      }
      const asked = server.session.find(uri);
      const outcome: Outcome | NotApplied = await attempt(server, async (): ReturnType<CommandHandler> => {
        if (!asked) return NOT_OPEN;
        // While settings load, an edit can overtake the command and move the text under its ranges.
        return server.session.find(uri) === asked ? handler(server, uri, rest.flat()) : CHANGED;
      });
      if ('failure' in outcome) {
        const message = `Nothing was changed. ${outcome.failure.replace(/^Nothing was changed\. /, '')}`;
        tell(server.connection, MessageType.Error, message);
        return { applied: false, message, edit: outcome.edit };
      }
      const message = [outcome.message, ...outcome.warnings].join(' ');
      const type = outcome.warnings.length > 0 ? MessageType.Warning : MessageType.Info;
      if (!outcome.quiet) tell(server.connection, type, message);
      return { applied: outcome.applied, message };
    },
  );
}
