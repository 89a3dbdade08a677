import { ErrorCodes, MessageType, Range, ResponseError, TextEdit } from 'vscode-languageserver';
import { quote } from '../../../core/text/quote';
import { COMMANDS, type CommandResult, type Failure } from '../../protocol';
import type { LanguageServer } from '../language-server';
import { tell } from '../messages';
import { attempt, NOT_OPEN } from '../requests/attempt';
import { copyStarter } from './copy-starter';
import { sanitizeDocument, sanitizeSelection, type Outcome } from './sanitize';

type Command = (server: LanguageServer, uri: string, rest: unknown[]) => Promise<Outcome | Failure>;

const HANDLERS = new Map<string, Command>([
  [COMMANDS.sanitizeDocument, sanitizeDocument],
  [COMMANDS.sanitizeSelection, (server, uri, rest) => sanitizeSelection(server, uri, rest.filter(Range.is))],
  [COMMANDS.copyStarter, (server, uri, rest) => copyStarter(server, uri, rest.filter(TextEdit.is))],
]);

export function answerCommands(server: LanguageServer): void {
  server.connection.onExecuteCommand(
    async ({ command, arguments: [uri, ...rest] = [] }): Promise<CommandResult> => {
      const handler = HANDLERS.get(command);
      if (!handler)
        throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${quote(command)}.`);
      if (typeof uri !== 'string') {
        throw new ResponseError(
          ErrorCodes.InvalidParams,
          `${command} needs the document's URI as its first argument.`,
        );
      }
      const outcome = await attempt(server, async () =>
        server.session.find(uri) ? handler(server, uri, rest.flat()) : NOT_OPEN,
      );
      if ('failure' in outcome) {
        const message = `Nothing was changed. ${outcome.failure}`;
        tell(server.connection, MessageType.Error, message);
        return { applied: false, message };
      }
      const message = [outcome.message, ...outcome.warnings].join(' ');
      tell(server.connection, outcome.warnings.length > 0 ? MessageType.Warning : MessageType.Info, message);
      return { applied: outcome.applied, message };
    },
  );
}
