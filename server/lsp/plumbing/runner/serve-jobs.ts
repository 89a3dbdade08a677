// The worker's side.
import type { MessagePort } from 'node:worker_threads';
import { ResponseError } from 'vscode-languageserver';
import { Session } from '../session';
import { documentOf, perform, type JobMessage, type JobReply, type Task } from './job';

export function serveJobs(port: MessagePort, tasks: readonly Task[]): void {
  let session: Session;

  async function answer(message: JobMessage): Promise<JobReply> {
    try {
      if (message.session) {
        session = new Session(message.session.client);
        session.configure(message.session.options);
        for (const copy of message.session.documents) session.update(documentOf(copy));
      }
      for (const copy of message.content) session.update(documentOf(copy));
      const { result, milliseconds } = perform(session, tasks, message.job);
      return { result: await result, milliseconds };
    } catch (error) {
      const { message, stack } = error as Error;
      return { error: error instanceof ResponseError ? { message, code: error.code } : { message, stack } };
    } finally {
      for (const [uri] of message.content) session.close(uri);
    }
  }

  port.on('message', (message: JobMessage) => void answer(message).then((reply) => port.postMessage(reply)));
}
