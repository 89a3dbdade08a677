import { MessageType, type Connection, type PublishDiagnosticsParams } from 'vscode-languageserver';
import { tell } from './messages';
import { findMisreading } from './misreading';
import type { Session } from './session';
import type { Check } from './tasks/status';

/** Sends marks to the editor, and takes them back when the document that they came from closes. */
export class Publisher {
  /** By the URI of an open policy, its marks in included files. */
  private readonly elsewhere = new Map<string, readonly PublishDiagnosticsParams[]>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
    private readonly showsStatus: boolean,
  ) {}

  publish({ status, diagnostics, elsewhere = [] }: Check): void {
    const { uri, version, policy } = status;
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
    this.replaceElsewhere(uri, elsewhere);
    if (this.showsStatus) void this.connection.sendNotification('antisamy/didCheck', status);
    else this.warnOnce(policy?.warning);
    const open = this.session.find(uri);
    if (open && policy?.chosen && status.kind !== 'other') this.warnOnce(findMisreading(open));
  }

  withdraw(uri: string): void {
    this.sendForClosed(uri);
    this.replaceElsewhere(uri, []);
  }

  private warnOnce(warning: string | undefined): void {
    if (warning === undefined || this.warned.has(warning)) return;
    this.warned.add(warning);
    tell(this.connection, MessageType.Warning, warning);
  }

  private replaceElsewhere(owner: string, marks: readonly PublishDiagnosticsParams[]): void {
    const affected = new Set([...(this.elsewhere.get(owner) ?? []), ...marks].map(({ uri }) => uri));
    if (marks.length > 0) this.elsewhere.set(owner, marks);
    else this.elsewhere.delete(owner);
    for (const uri of affected) if (!this.session.find(uri)) this.sendForClosed(uri);
  }

  private sendForClosed(uri: string): void {
    const marks = [...this.elsewhere.values()].flat().find((each) => each.uri === uri);
    void this.connection.sendDiagnostics(marks ?? { uri, diagnostics: [] });
  }
}
