import type { Status } from '../../protocol';
import type { Publisher } from './publisher';
import type { Check } from './status';

/** Keeps the marks of open documents up to date. There is no debounce: edits that queue up share one check. */
export class Checker {
  /** The document that was edited last comes first. */
  private stale = new Set<string>();
  private readonly running = new Map<string, Promise<void>>();
  private readonly statuses = new Map<string, Status>();
  private requests = 0;
  private stopWaiting: (() => void) | undefined;

  /** `check` never rejects. It gives nothing when it was superseded. */
  constructor(
    private readonly ready: () => Promise<void>,
    private readonly check: (uri: string) => Promise<Check | undefined>,
    private readonly publisher: Publisher,
  ) {}

  request(uris: readonly string[], urgency: 'first' | 'last'): void {
    for (const uri of uris) this.running.delete(uri);
    this.stale = new Set(urgency === 'first' ? [...uris, ...this.stale] : [...this.stale, ...uris]);
    this.requests++;
    this.schedule();
  }

  /** Starts no check for a moment, unless one is waited for. */
  pause(milliseconds: number): void {
    this.stopWaiting?.();
    const timer = setTimeout(() => this.startNext(), milliseconds);
    this.stopWaiting = () => clearTimeout(timer);
  }

  forget(uri: string): void {
    this.stale.delete(uri);
    this.running.delete(uri);
    this.statuses.delete(uri);
    this.publisher.withdraw(uri);
  }

  /** Resolves once the marks of the document's present state have been sent. */
  async settled(uri: string): Promise<Status | null> {
    while (this.stale.has(uri) || this.running.has(uri)) {
      if (this.stale.has(uri)) this.start(uri);
      await this.running.get(uri);
    }
    return this.statuses.get(uri) ?? null;
  }

  /** Queued edits come one to a turn of the event loop, so it waits for a turn with none. A timer would take longer. */
  private schedule(): void {
    if (this.stopWaiting) return;
    let seen: number | undefined;
    const look = (): void => {
      if (seen === this.requests) return this.startNext();
      seen = this.requests;
      turn = setImmediate(look);
    };
    let turn = setImmediate(look);
    this.stopWaiting = () => clearImmediate(turn);
  }

  /** One check at a time, so that the editor's messages are read in between. */
  private startNext(): void {
    this.stopWaiting = undefined;
    const [next] = this.stale;
    if (next !== undefined) this.start(next);
    // Counted from the end of this check, so that its marks are written before the next one starts.
    if (this.stale.size > 0) setImmediate(() => this.stopWaiting ?? this.pause(1));
  }

  private start(uri: string): void {
    this.stale.delete(uri);
    const isCurrent = (): boolean => this.running.get(uri) === running;
    const running: Promise<void> = this.ready().then(async () => {
      const check = isCurrent() ? await this.check(uri) : undefined;
      if (!isCurrent()) return;
      this.running.delete(uri);
      if (!check) return;
      this.statuses.set(uri, check.status);
      this.publisher.publish(check);
    });
    this.running.set(uri, running);
  }
}
