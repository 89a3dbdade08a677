import {
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type MessageStrategy,
  type RequestMessage,
} from 'vscode-languageserver';

type Stage = 'new' | 'running' | 'shut down';

interface Refusal {
  readonly code: number;
  readonly message: string;
}

/** The library lets only a handler answer, so a request that is out of turn is renamed to this. */
const REFUSE = '$/antisamy/refuse';

function refusalOf(method: string, stage: Stage): Refusal | undefined {
  if (stage === 'shut down') return { code: ErrorCodes.InvalidRequest, message: 'The server has shut down.' };
  if (stage === 'new' && method !== 'initialize')
    return { code: ErrorCodes.ServerNotInitialized, message: 'The server is not initialized yet.' };
  if (stage === 'running' && method === 'initialize')
    return { code: ErrorCodes.InvalidRequest, message: 'The server is already initialized.' };
  return undefined;
}

/** Before `initialize` and after `shutdown`, every request is refused and every notification but `exit` dropped. */
export class Lifecycle implements MessageStrategy {
  stage: Stage = 'new';

  answerOn(connection: Connection): void {
    connection.onRequest(REFUSE, ({ code, message }: Refusal) => new ResponseError(code, message));
  }

  readonly handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isNotification(message) && this.stage !== 'running' && message.method !== 'exit') return;
    if (!Message.isRequest(message)) return next(message);
    const refusal = refusalOf(message.method, this.stage);
    const request: RequestMessage = refusal ? { ...message, method: REFUSE, params: refusal } : message;
    return next(request);
  };
}
