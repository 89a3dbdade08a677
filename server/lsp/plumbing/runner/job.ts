import { TextDocument } from 'vscode-languageserver-textdocument';
import type { WorkspaceOptions } from '../../../workspace/workspace';
import type { ClientAbilities } from '../client-abilities';
import type { OpenDocument } from '../open-document';
import type { Session } from '../session';

/**
 * Work that can take long. It takes and gives plain data and keeps no state, because it runs in the server's
 * thread for a quick document and in a worker for a slow one. To refuse, it throws a `ResponseError`.
 */
export type DocumentTask<Params = never, Result = unknown> = (
  session: Session,
  open: OpenDocument,
  params: Params,
) => Result;
export type WorkspaceTask<Params = never, Result = unknown> = (session: Session, params: Params) => Result;
export type Task = DocumentTask | WorkspaceTask;

export interface Job {
  /** An index into the features' tasks, which a worker has in the same order. */
  readonly task: number;
  /** Absent for a task on the whole workspace. */
  readonly uri?: string;
  readonly params: unknown;
}

type DocumentCopy = readonly [uri: string, languageId: string, version: number, text: string];

export interface JobMessage {
  readonly job: Job;
  /** Absent while the worker's copy of the session is up to date. */
  readonly session?:
    { client: ClientAbilities; options: WorkspaceOptions; documents: DocumentCopy[] } | undefined;
  readonly content: readonly DocumentCopy[];
}

export interface Done {
  readonly result: unknown;
  readonly milliseconds: number;
}

export type JobReply =
  Done | { readonly error: { message: string; stack?: string | undefined; code?: number } };

/** The document or its policy changed while a task was waiting or running, so its answer is of no use. */
export class Superseded extends Error {}

export const copyOf = (sent: TextDocument): DocumentCopy => [
  sent.uri,
  sent.languageId,
  sent.version,
  sent.getText(),
];
export const documentOf = (copy: DocumentCopy): TextDocument => TextDocument.create(...copy);

function start(session: Session, tasks: readonly Task[], job: Job): unknown {
  const params = job.params as never;
  if (job.uri === undefined) return (tasks[job.task] as WorkspaceTask)(session, params);
  const open = session.find(job.uri);
  if (!open) throw new Superseded();
  return (tasks[job.task] as DocumentTask)(session, open, params);
}

/** The time is the lesser of clock and processor time, so that a busy machine does not make a task look slow. */
export function perform(session: Session, tasks: readonly Task[], job: Job): Done {
  const clock = performance.now();
  const processor = process.cpuUsage();
  const result = start(session, tasks, job);
  return {
    result,
    milliseconds: Math.min(performance.now() - clock, process.cpuUsage(processor).user / 1000),
  };
}
