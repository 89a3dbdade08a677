import { Range } from 'vscode-languageserver';
import { removeAllLosses } from '../../../core/for-content';
import { isDropped } from '../../../core/judge/finding';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { COMMANDS, type Failure, type Requests } from '../../protocol';
import { scanUnder } from '../../workspace/check-document';
import { kindOf } from '../../workspace/file-kind';
import { applyEdit } from '../plumbing/apply-edit';
import { attempt } from '../plumbing/attempt';
import type { Outcome } from '../plumbing/commands';
import type { Feature } from '../plumbing/feature';
import { askConsent } from '../plumbing/messages';
import { findMisreading } from '../plumbing/misreading';
import { policyInfoOf } from '../plumbing/scan-content';
import type { LanguageServer } from '../plumbing/server-state';
import type { Session } from '../plumbing/session';
import { fileOfUri } from '../plumbing/uris';
import { editDocument, editRanges, editWithImports, questionOfLogic, type Sanitized } from './edits';

/** For HTML that is no document of ours: a paste, or a selection in another kind of file. */
type Request = Requests['antisamy/sanitizeTexts'];

const IN_DATA =
  'Sanitize the selection as HTML? That may break quotes and rows, as this is a data file with no field named.';

function sanitizeTexts(
  session: Session,
  { uri, texts, keepsLayout }: Request['params'],
): Request['result'] & { readonly question?: string | undefined } {
  const file = fileOfUri(uri);
  const setup = session.workspace.setupFor(file);
  if (setup.status !== 'ready') return { failure: setup.reason };
  const cleaned: string[] = [];
  for (const text of texts) {
    const checked = scanUnder(setup, file, text, { skipsVisibility: true });
    if (checked.status !== 'ready') return { failure: checked.reason };
    const fix = keepsLayout ? removeAllLosses(text, setup.policy) : undefined;
    const smaller = fix && 'edits' in fix ? applyEdits(text, fix.edits) : undefined;
    // Where small edits leave a loss, the clean output does not.
    const isDone = smaller !== undefined && !scan(smaller, setup.policy).findings.some(isDropped);
    cleaned.push(isDone ? smaller : checked.result.cleanHtml);
  }
  // A paste replaces nothing that the user has.
  const replaced = keepsLayout ? texts.filter((text, index) => text !== cleaned[index]) : [];
  const isData = replaced.some((text) => kindOf(session.workspace, file, 'found', () => text) === 'data');
  return {
    texts: cleaned,
    policy: policyInfoOf(session, setup.selection, setup.warnings),
    question: isData ? IN_DATA : questionOfLogic('the selection', replaced.join('\n')),
  };
}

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
