import { Range } from 'vscode-languageserver';
import { COMMANDS, type Failure } from '../../protocol';
import { applyEdit } from '../plumbing/apply-edit';
import { attempt } from '../plumbing/attempt';
import type { Outcome } from '../plumbing/commands';
import type { Feature } from '../plumbing/feature';
import { findMisreading } from '../plumbing/misreading';
import type { LanguageServer } from '../plumbing/server-state';
import { editDocument, editRanges, editWithImports, type Sanitized } from './edits';
import { sanitizeTexts } from './texts';

function sanitizeDocument(server: LanguageServer, uri: string): Promise<Outcome | Failure> {
  const { runner, settings, session } = server;
  const { fetchImports, allowedHosts } = settings.general;
  const setup = session.workspace.setupFor(session.find(uri)?.file ?? uri);
  const embeds = setup.status === 'ready' && setup.policy.directives.embedStyleSheets;
  return apply(server, uri, 'Sanitize Document', () =>
    embeds && fetchImports && settings.trusted
      ? runner.run(editWithImports, uri, { allowedHosts }, { waits: true })
      : runner.run(editDocument, uri, undefined),
  );
}

async function sanitizeSelection(
  server: LanguageServer,
  uri: string,
  ranges: readonly Range[],
): Promise<Outcome | Failure> {
  if (ranges.length === 0) return { failure: 'Select some text first.' };
  return apply(server, uri, 'Sanitize Selection', () => server.runner.run(editRanges, uri, { ranges }));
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

export const sanitizeFeature: Feature = {
  tasks: [editDocument, editWithImports, editRanges, sanitizeTexts],
  requests: {
    'antisamy/sanitizeTexts': (server, params) =>
      attempt(server, () => server.runner.runApart(sanitizeTexts, params)),
  },
  commands: {
    [COMMANDS.sanitizeDocument]: sanitizeDocument,
    [COMMANDS.sanitizeSelection]: (server, uri, rest) =>
      sanitizeSelection(server, uri, rest.filter(Range.is)),
  },
};
