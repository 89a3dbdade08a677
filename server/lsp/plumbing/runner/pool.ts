import type { Session } from '../session';
import { Superseded, type Done, type Job } from './job';
import { JobThread } from './job-thread';

/** A document uses one at a time, so the second is free however slow the first is. */
const THREADS = 2;
/** A superseded job may finish within this time, because a warm worker is quicker than a new one. */
const GRACE_MILLISECONDS = 250;
const IDLE_MILLISECONDS = 30_000;

interface Ticket {
  readonly job: Job;
  readonly resolve: (done: Done) => void;
  readonly reject: (error: unknown) => void;
}

interface Slot {
  readonly thread: JobThread;
  ticket?: Ticket | undefined;
  ending?: NodeJS.Timeout | undefined;
}

/** Queues the jobs of slow documents for workers, which hold no memory while they are not needed. */
export class Pool {
  private readonly slots: Slot[];
  private waiting: Ticket[] = [];

  constructor(script: string, session: Session) {
    this.slots = Array.from({ length: THREADS }, () => ({ thread: new JobThread(script, session) }));
  }

  run(job: Job): Promise<Done> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ job, resolve, reject });
      this.dispatch();
    });
  }

  /** Rejects the matching jobs with `Superseded` at once. */
  cancel(matches: (job: Job) => boolean): void {
    for (const { job, reject } of this.waiting) if (matches(job)) reject(new Superseded());
    this.waiting = this.waiting.filter(({ job }) => !matches(job));
    for (const slot of this.slots) {
      if (!slot.ticket || !matches(slot.ticket.job)) continue;
      slot.ticket.reject(new Superseded());
      slot.ending ??= setTimeout(() => slot.thread.end(), GRACE_MILLISECONDS).unref();
    }
  }

  private dispatch(): void {
    for (const slot of this.slots) {
      const next = this.waiting.find(({ job }) =>
        this.slots.every(({ ticket }) => ticket?.job.uri !== job.uri),
      );
      if (slot.ticket || !next) continue;
      this.waiting.splice(this.waiting.indexOf(next), 1);
      void this.work(slot, next);
    }
  }

  private async work(slot: Slot, ticket: Ticket): Promise<void> {
    clearTimeout(slot.ending);
    slot.ending = undefined;
    slot.ticket = ticket;
    await slot.thread.run(ticket.job).then(ticket.resolve, ticket.reject);
    clearTimeout(slot.ending);
    slot.ticket = undefined;
    slot.ending = setTimeout(() => slot.thread.end(), IDLE_MILLISECONDS).unref();
    this.dispatch();
  }
}
