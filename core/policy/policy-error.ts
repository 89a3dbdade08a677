import { showInvisible } from '../text/quote';
import type { PolicyDiagnostic } from './checks/check';
import type { PolicySources } from './sources';

const MOST_NAMED = 5;

/** The policy does not load. The message has one line for each cause, with its file and line. */
export class PolicyError extends Error {
  override readonly name = 'PolicyError';

  constructor(
    message: string,
    readonly diagnostics: readonly PolicyDiagnostic[] = [],
  ) {
    super(message);
  }

  static from(diagnostics: readonly PolicyDiagnostic[], { documents }: PolicySources): PolicyError {
    const lines = diagnostics.slice(0, MOST_NAMED).map(({ file, start, message }) => {
      const before = documents.find((document) => document.file === file)?.text.slice(0, start) ?? '';
      return `${showInvisible(file)}:${before.split(/\r\n?|\n/).length}: ${message}`;
    });
    if (diagnostics.length > MOST_NAMED) lines.push(`… and ${diagnostics.length - MOST_NAMED} more.`);
    return new PolicyError(lines.join('\n'), diagnostics);
  }
}
