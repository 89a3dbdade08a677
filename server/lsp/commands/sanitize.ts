import type { Range } from 'vscode-languageserver';
import type { CommandResult, Failure } from '../../protocol';
import type { LanguageServer } from '../language-server';
import { findMisreading } from '../misreading';
import { CHANGED } from '../requests/attempt';
import type { Sanitized } from '../tasks/sanitize';

export interface Outcome extends CommandResult {
  readonly warnings: readonly string[];
}

export function sanitizeDocument(server: LanguageServer, uri: string): Promise<Outcome | Failure> {
  const { runner, settings, session } = server;
  const { fetchImports, allowedHosts } = settings.general;
  const setup = session.workspace.setupFor(session.find(uri)?.file ?? uri);
  const embeds = setup.status === 'ready' && setup.policy.directives.embedStyleSheets;
  return apply(server, uri, 'Sanitize Document', () =>
    embeds && fetchImports && settings.trusted
      ? runner.run('sanitizeWithImports', uri, { allowedHosts })
      : runner.run('sanitizeDocument', uri, undefined),
  );
}

export async function sanitizeSelection(
  server: LanguageServer,
  uri: string,
  ranges: readonly Range[],
): Promise<Outcome | Failure> {
  if (ranges.length === 0) return { failure: 'Select some text first.' };
  return apply(server, uri, 'Sanitize Selection', () => server.runner.run('sanitizeRanges', uri, { ranges }));
}

async function apply(
  { connection, session }: LanguageServer,
  uri: string,
  label: string,
  sanitize: () => Promise<Sanitized | Failure>,
): Promise<Outcome | Failure> {
  const before = session.find(uri);
  const misreading = before && findMisreading(before);
  if (misreading) return { failure: misreading };
  const sanitized = await sanitize();
  if ('failure' in sanitized) return sanitized;
  // Some editors cannot tie an edit to a version, so it is checked here as well.
  if (session.find(uri) !== before) return CHANGED;

  const { edit, policy, losses, notes = [] } = sanitized;
  const warnings = [...notes, ...(policy.warning ? [policy.warning] : [])];
  const name = policy.chosen ? policy.name : `the default starter, ${policy.name}`;
  if (!edit) return { applied: false, message: `Nothing stripped by this policy (${name}).`, warnings };

  const { applied, failureReason } = await connection.workspace.applyEdit({ label, edit });
  if (!applied) {
    if (session.find(uri) !== before) return CHANGED;
    return { failure: `The editor did not apply the edit${failureReason ? `: ${failureReason}` : '.'}` };
  }
  return { applied, message: `Sanitized with ${name}${describeLosses(losses)}.`, warnings };
}

function describeLosses(losses: number | undefined): string {
  if (losses === undefined) return '';
  if (losses === 0) return ': nothing stripped by this policy, only rewritten';
  return `: ${losses.toLocaleString('en')} ${losses === 1 ? 'thing' : 'things'} stripped`;
}
