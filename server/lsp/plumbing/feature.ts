import type { CancellationToken, ClientCapabilities, ServerCapabilities } from 'vscode-languageserver';
import type { Requests, Status } from '../../protocol';
import type { CommandHandler } from './commands';
import type { Task } from './runner/job';
import type { LanguageServer } from './server-state';

/** All that one feature adds to the server. */
export interface Feature {
  readonly capabilities?: (client: ClientCapabilities) => ServerCapabilities;
  /** The runner takes only tasks that are listed, since a worker must find them too. */
  readonly tasks?: readonly Task[];
  /** Answers to our own requests. */
  readonly requests?: {
    readonly [Method in keyof Requests]?: (
      server: LanguageServer,
      params: Requests[Method]['params'],
      token: CancellationToken,
    ) => Requests[Method]['result'] | Promise<Requests[Method]['result']>;
  };
  readonly commands?: Readonly<Record<string, CommandHandler>>;
  /** Called each time that a document has been given its marks. */
  readonly afterCheck?: (server: LanguageServer, status: Status) => void;
  /** Registers its answers to standard requests. */
  readonly listen?: (server: LanguageServer) => void;
}

export function tasksOf(features: readonly Feature[]): Task[] {
  return features.flatMap(({ tasks = [] }) => tasks);
}
