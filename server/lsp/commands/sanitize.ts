import type { Range } from 'vscode-languageserver';
import type { CommandResult, Failure } from '../../protocol';
import { applyEdit } from '../apply-edit';
import type { LanguageServer } from '../language-server';
import { findMisreading } from '../misreading';
import type { Sanitized } from '../tasks/sanitize';

export interface Outcome extends CommandResult {
  readonly warnings: readonly string[];
  /** The edit speaks for itself. */
  readonly quiet?: boolean;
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
  server: LanguageServer,
  uri: string,
  label: string,
  sanitize: () => Promise<Sanitized | Failure>,
): Promise<Outcome | Failure> {
  const open = server.session.find(uri);
  const misreading = open && findMisreading(open);
  if (misreading) return { failure: misreading };
  const sanitized = await sanitize();
  if ('failure' in sanitized) return sanitized;

  const { edit, policy, losses, notes = [] } = sanitized;
  const warnings = [...notes, ...(policy.warning ? [policy.warning] : [])];
  const name = policy.chosen ? policy.name : `the default starter, ${policy.name}`;
  if (!edit) return { applied: false, message: `Nothing stripped by this policy (${name}).`, warnings };

  const message = `Sanitized with ${name}${describeLosses(losses)}.`;
  return (await applyEdit(server, label, edit)) ?? { applied: true, message, warnings };
}

function describeLosses(losses: number | undefined): string {
  if (losses === undefined) return '';
  if (losses === 0) return ': nothing stripped by this policy, only rewritten';
  return `: ${losses.toLocaleString('en')} ${losses === 1 ? 'thing' : 'things'} stripped`;
}
