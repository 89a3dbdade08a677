import { MessageType, type Connection, type PublishDiagnosticsParams } from 'vscode-languageserver';
import { fitDiagnostic } from './client-abilities';
import { tell } from './messages';
import { findMisreading } from './misreading';
import type { Session } from './session';
import type { Check } from './status';

/** Sends marks to the editor, and takes them back when the document that they came from closes. */
export class Publisher {
  /** By the URI of an open policy, its marks in included files. */
  private readonly elsewhere = new Map<string, readonly PublishDiagnosticsParams[]>();
  /** The URIs of closed files that have marks. */
  private readonly markedClosed = new Set<string>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
    private readonly showsStatus: boolean,
  ) {}

  publish({ status, diagnostics, elsewhere = [] }: Check): void {
    const { uri, version, policy } = status;
    this.clearOtherSpellings(uri);
    this.send({ uri, version, diagnostics });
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
    if (marks?.diagnostics.length) this.markedClosed.add(uri);
    else this.markedClosed.delete(uri);
    this.send(marks ?? { uri, diagnostics: [] });
  }

  /** A file that was marked while closed may be opened under another URI, and would show each mark twice. */
  private clearOtherSpellings(opened: string): void {
    for (const uri of this.markedClosed) {
      if (this.session.find(uri)?.document.uri !== opened) continue;
      this.markedClosed.delete(uri);
      if (uri !== opened) this.send({ uri, diagnostics: [] });
    }
  }

  private send(marks: PublishDiagnosticsParams): void {
    const diagnostics = marks.diagnostics.map((diagnostic) => fitDiagnostic(diagnostic, this.session.client));
    void this.connection.sendDiagnostics({ ...marks, diagnostics });
  }
}
