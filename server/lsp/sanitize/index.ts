import { Range } from 'vscode-languageserver';
import { COMMANDS, type Failure, type Requests } from '../../protocol';
import { applyEdit } from '../plumbing/apply-edit';
import { attempt } from '../plumbing/attempt';
import type { Outcome } from '../plumbing/commands';
import type { Feature } from '../plumbing/feature';
import { askConsent } from '../plumbing/messages';
import { findMisreading } from '../plumbing/misreading';
import type { LanguageServer } from '../plumbing/server-state';
import { editDocument, editRanges, editWithImports, type Sanitized } from './edits';
import { sanitizeTexts } from './texts';

const CONSENT = 'Sanitize Anyway';
const NO_CONSENT = 'Sanitizing was not confirmed.';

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

  const { edit, policy, verdict, isStricter, notes = [], question } = sanitized;
  const warnings = [...notes, ...(policy.warning ? [policy.warning] : [])];
  const account = verdict?.sentences.join(' ');
  if (!edit) {
    const message = account
      ? `Nothing was changed. ${account}`
      : `Nothing in the selection is removed under ${policy.label}.`;
    return { applied: false, message, warnings };
  }

  const consent = question === undefined || (await askConsent(server.connection, question, CONSENT));
  if (!consent)
    return {
      applied: false,
      message: `Nothing was changed. ${NO_CONSENT}`,
      warnings: [],
      quiet: consent === false,
    };

  const message = account ? `Sanitized. ${account}` : `Sanitized with ${policy.label}.`;
  // A notification shows only its first few words.
  const outcome =
    isStricter && account
      ? { message: 'Sanitized more strictly than the server does.', warnings: [account, ...warnings] }
      : { message, warnings };
  return (await applyEdit(server, label, edit)) ?? { applied: true, ...outcome };
}

async function cleanTexts(
  { connection, runner }: LanguageServer,
  params: Requests['antisamy/sanitizeTexts']['params'],
): Promise<Requests['antisamy/sanitizeTexts']['result']> {
  const { question, ...answer } = await runner.runApart(sanitizeTexts, params);
  const consent = question === undefined || (await askConsent(connection, question, CONSENT));
  return consent ? answer : { failure: NO_CONSENT };
}

export const sanitizeFeature: Feature = {
  tasks: [editDocument, editWithImports, editRanges, sanitizeTexts],
  requests: {
    'antisamy/sanitizeTexts': (server, params) => attempt(server, () => cleanTexts(server, params)),
  },
  commands: {
    [COMMANDS.sanitizeDocument]: sanitizeDocument,
    [COMMANDS.sanitizeSelection]: (server, uri, rest) =>
      sanitizeSelection(server, uri, rest.filter(Range.is)),
  },
};
