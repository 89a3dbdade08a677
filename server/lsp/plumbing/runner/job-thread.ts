import { Worker, type MessagePort } from 'node:worker_threads';
import { ResponseError } from 'vscode-languageserver';
import { Session } from '../session';
import {
  copyOf,
  documentOf,
  perform,
  type Done,
  type Job,
  type JobMessage,
  type JobReply,
  type Task,
} from './job';

const HEAP_MEGABYTES = 1024;

/** A worker that does one job at a time. It starts with its first job, and starts afresh after it has ended. */
export class JobThread {
  private worker: Worker | undefined;
  private revision: number | undefined;
  private reply: ((reply: JobReply) => void) | undefined;

  constructor(
    private readonly script: string,
    private readonly session: Session,
  ) {}

  async run(job: Job): Promise<Done> {
    const worker = (this.worker ??= this.start());
    const reply = await new Promise<JobReply>((resolve) => {
      this.reply = resolve;
      worker.postMessage(this.messageFor(job));
    });
    if (!('error' in reply)) return reply;
    const { message, stack, code } = reply.error;
    throw code === undefined
      ? Object.assign(new Error(message), { stack })
      : new ResponseError(code, message);
  }

  /** Fails the job in hand, if there is one. */
  end(reason = 'the worker was ended'): void {
    void this.worker?.terminate();
    this.worker = this.revision = undefined;
    this.reply?.({ error: { message: reason } });
  }

  private start(): Worker {
    // The server's standard output belongs to the protocol.
    const worker = new Worker(this.script, {
      stdout: true,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    const isCurrent = (): boolean => this.worker === worker;
    worker.on('message', (reply: JobReply) => isCurrent() && this.reply?.(reply));
    worker.on('error', (error: Error) => isCurrent() && this.end(error.message));
    worker.on('exit', () => isCurrent() && this.end('the worker stopped'));
    worker.unref();
    return worker;
  }

  private messageFor(job: Job): JobMessage {
    const { session } = this;
    const { client, options, revision } = session;
    const target = job.uri === undefined ? undefined : session.find(job.uri);
    const isStale = this.revision !== revision;
    this.revision = revision;
    const content = session.all().filter((open) => open.kind === 'content' && (!target || open === target));
    const others = session.all().filter((open) => open.kind !== 'content');
    return {
      job,
      session: isStale ? { client, options, documents: others.map(({ sent }) => copyOf(sent)) } : undefined,
      content: content.map(({ sent }) => copyOf(sent)),
    };
  }
}

/** The worker's side. */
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
