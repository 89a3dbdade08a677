import type { CancellationToken } from 'vscode-languageserver';
import type { OpenDocument } from '../open-document';
import { OutOfPatience } from '../scan-content';
import type { Session } from '../session';
import {
  perform,
  Superseded,
  type DocumentTask,
  type Done,
  type Job,
  type Task,
  type WorkspaceTask,
} from './job';
import { JobThread } from './job-thread';
import { Pool } from './pool';

/** Past either, a task goes to a worker. Below both, the trip would cost more than the task. */
const QUICK_LENGTH = 250_000;
const QUICK_MILLISECONDS = 100;
/** How long slow regexps may hold up the server's own thread. */
export const MATCH_PATIENCE = 20;

export interface RunOptions {
  readonly token?: CancellationToken;
  /** It takes as long as the document's marks do, which is assumed of every task on content. */
  readonly repeatsCheck?: boolean | undefined;
  /** It waits for the network, so it never runs in the server's thread. */
  readonly waits?: boolean;
}

/** Decides where each task runs, so that a slow document never holds up another. */
export class Runner {
  private readonly pool: Pool;
  /** By URI, the milliseconds that each task is expected to take. */
  private readonly estimates = new Map<string, Map<DocumentTask, number>>();

  constructor(
    private readonly script: string,
    private readonly session: Session,
    private readonly tasks: readonly Task[],
    private readonly check: DocumentTask,
  ) {
    this.pool = new Pool(script, session);
  }

  /** Rejects with `Superseded` if the document is not open, or changes first. */
  async run<Params, Result>(
    task: DocumentTask<Params, Result>,
    uri: string,
    params: Params,
    { token, repeatsCheck, waits }: RunOptions = {},
  ): Promise<Awaited<Result>> {
    const open = this.session.find(uri);
    if (!open || token?.isCancellationRequested) throw new Superseded();
    const job = { task: this.indexOf(task), uri: open.document.uri, params };
    const estimates = this.estimates.get(job.uri) ?? new Map<DocumentTask, number>();
    this.estimates.set(job.uri, estimates);
    const estimate = estimates.get(task) ?? 0;
    this.readPolicyOf(open);

    const checkEstimate = ((repeatsCheck || open.kind === 'content') && estimates.get(this.check)) || 0;
    const needsWorker =
      waits ||
      Math.max(estimate, checkEstimate) > QUICK_MILLISECONDS ||
      open.document.getText().length > QUICK_LENGTH;
    const done = (needsWorker ? undefined : this.tryHere(job)) ?? (await this.inWorker(job, token));
    // It falls at once but rises by steps, so that cold code or one pause to collect garbage starts no worker.
    estimates.set(task, Math.min(done.milliseconds, estimate + done.milliseconds / 5));
    return done.result as Awaited<Result>;
  }

  /** Gives the task a worker of its own, which reads every file afresh. */
  async runApart<Params, Result>(task: WorkspaceTask<Params, Result>, params: Params): Promise<Result> {
    const thread = new JobThread(this.script, this.session);
    try {
      return (await thread.run({ task: this.indexOf(task), params })).result as Result;
    } finally {
      thread.end();
    }
  }

  /** Cancels the tasks of one document, or of all. */
  supersede(uri?: string): void {
    this.pool.cancel((job) => uri === undefined || job.uri === uri);
  }

  forget(uri: string): void {
    this.supersede(uri);
    this.estimates.delete(uri);
  }

  private indexOf(task: Task): number {
    const index = this.tasks.indexOf(task);
    if (index < 0) throw new Error('A feature runs a task that it does not list.');
    return index;
  }

  /** Always in this thread, which must know the files to watch. It is also no part of the task's time. */
  private readPolicyOf({ kind, file }: OpenDocument): void {
    if (kind === 'content') this.session.workspace.setupFor(file);
    if (kind === 'policy') this.session.workspace.policyContextFor(file);
  }

  private tryHere(job: Job): Done | undefined {
    try {
      return perform(this.session, this.tasks, job);
    } catch (error) {
      if (error instanceof OutOfPatience) return undefined;
      throw error;
    }
  }

  private async inWorker(job: Job, token?: CancellationToken): Promise<Done> {
    const listener = token?.onCancellationRequested(() => this.pool.cancel((other) => other === job));
    try {
      return await this.pool.run(job);
    } finally {
      listener?.dispose();
    }
  }
}
