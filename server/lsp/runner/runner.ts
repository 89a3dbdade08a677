import type { CancellationToken } from 'vscode-languageserver';
import type { OpenDocument } from '../open-document';
import type { Session } from '../session';
import type { DocumentTasks, WorkspaceTasks } from '../tasks';
import { OutOfPatience } from '../tasks/scan-content';
import { perform, Superseded, type Done, type Job } from './job';
import { JobThread } from './job-thread';
import { Pool } from './pool';

/** Past either, a task goes to a worker. Below both, the trip would cost more than the task. */
const QUICK_LENGTH = 250_000;
const QUICK_MILLISECONDS = 100;
/** How long slow regexps may hold up the server's own thread. */
export const MATCH_PATIENCE = 20;

type DocumentTask = keyof DocumentTasks;
export type ParamsOf<Task extends DocumentTask> = Parameters<DocumentTasks[Task]>[2];
export type ResultOf<Task extends DocumentTask> = Awaited<ReturnType<DocumentTasks[Task]>>;

/** Decides where each task runs, so that a slow document never holds up another. */
export class Runner {
  private readonly pool: Pool;
  /** By URI, the milliseconds that each task is expected to take. */
  private readonly estimates = new Map<string, Map<DocumentTask, number>>();

  constructor(
    private readonly script: string,
    private readonly session: Session,
  ) {
    this.pool = new Pool(script, session);
  }

  /** Rejects with `Superseded` if the document is not open, or changes first. */
  async run<Task extends DocumentTask>(
    task: Task,
    uri: string,
    params: ParamsOf<Task>,
    token?: CancellationToken,
  ): Promise<ResultOf<Task>> {
    const open = this.session.find(uri);
    if (!open || token?.isCancellationRequested) throw new Superseded();
    const job = { task, uri: open.document.uri, params };
    const estimates = this.estimates.get(job.uri) ?? new Map<DocumentTask, number>();
    this.estimates.set(job.uri, estimates);
    const estimate = estimates.get(task) ?? 0;
    this.readPolicyOf(open);

    const repeatsCheck = open.kind === 'content' || task === 'textDocument/codeAction';
    const checkEstimate = (repeatsCheck && estimates.get('check')) || 0;
    const needsWorker =
      task === 'sanitizeWithImports' ||
      Math.max(estimate, checkEstimate) > QUICK_MILLISECONDS ||
      open.document.getText().length > QUICK_LENGTH;
    const done = (needsWorker ? undefined : this.tryHere(job)) ?? (await this.inWorker(job, token));
    // It falls at once but rises by steps, so that cold code or one pause to collect garbage starts no worker.
    estimates.set(task, Math.min(done.milliseconds, estimate + done.milliseconds / 5));
    return done.result as ResultOf<Task>;
  }

  /** Gives the task a worker of its own, which reads every file afresh. */
  async runApart<Task extends keyof WorkspaceTasks>(
    task: Task,
    params: Parameters<WorkspaceTasks[Task]>[1],
  ): Promise<ReturnType<WorkspaceTasks[Task]>> {
    const thread = new JobThread(this.script, this.session);
    try {
      return (await thread.run({ task, params })).result as ReturnType<WorkspaceTasks[Task]>;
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

  /** Always in this thread, which must know the files to watch. It is also no part of the task's time. */
  private readPolicyOf({ kind, file }: OpenDocument): void {
    if (kind === 'content') this.session.workspace.setupFor(file);
    if (kind === 'policy') this.session.workspace.policyContextFor(file);
  }

  private tryHere(job: Job): Done | undefined {
    try {
      return perform(this.session, job);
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
