import { ErrorCodes, MessageType, Range, ResponseError, TextEdit } from 'vscode-languageserver';
import { quote } from '../../../core/text/quote';
import { COMMANDS, type CommandResult } from '../../protocol';
import type { NotApplied } from '../apply-edit';
import type { LanguageServer } from '../language-server';
import { tell } from '../messages';
import { attempt, CHANGED, NOT_OPEN } from '../requests/attempt';
import { applyFix } from './apply-fix';
import { copyStarter } from './copy-starter';
import { sanitizeDocument, sanitizeSelection, type Outcome } from './sanitize';

type Command = (server: LanguageServer, uri: string, rest: unknown[]) => Promise<Outcome | NotApplied>;

const HANDLERS = new Map<string, Command>([
  [COMMANDS.sanitizeDocument, sanitizeDocument],
  [COMMANDS.sanitizeSelection, (server, uri, rest) => sanitizeSelection(server, uri, rest.filter(Range.is))],
  [
    COMMANDS.copyStarter,
    (server, uri, rest) =>
      copyStarter(
        server,
        uri,
        rest.filter(TextEdit.is),
        rest.find((each) => typeof each === 'string'),
      ),
  ],
  [COMMANDS.applyFix, (server, _, [fix]) => applyFix(server, fix)],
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
      const asked = server.session.find(uri);
      const outcome: Outcome | NotApplied = await attempt(server, async (): ReturnType<Command> => {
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
