import { resolve } from 'node:path';
import { refusalOf } from '../../../core/content/server-refusal';
import type { Finding } from '../../../core/judge/finding';
import type { ScanResult } from '../../../core/judge/result';
import type { Policy } from '../../../core/policy/model';
import { PolicyError } from '../../../core/policy/policy-error';
import { isPolicyText } from '../../../core/policy/xml/prolog';
import { scan } from '../../../core/scan';
import { ScanError } from '../../../core/scan-error';
import { scanWithImports } from '../../../core/scan-with-imports';
import { createFetcher } from '../../fetch/fetcher';
import { decodeText, type DecodedText } from '../../workspace/files/encoding/decode';
import type { FileKind } from '../../workspace/file-kind';
import { FileError } from '../../workspace/files/file-error';
import { lineEndOf, Lines, withLineEnd } from '../../workspace/files/lines';
import { statOf } from '../../workspace/files/paths';
import { readBytes } from '../../workspace/files/read-file';
import type { Preferences } from '../../workspace/selection';
import { kindOnDisk } from '../../workspace/walk';
import type { Workspace } from '../../workspace/workspace';
import {
  defaultPolicyNote,
  kindOfStream,
  readStream,
  refuseIdleOptions,
  STANDARD_INPUT,
  standardInputPath,
  whyNotRead,
  whyNotRewritten,
  workspaceFor,
} from '../input';
import { rewriteDocument } from '../rewrite-document';
import { surprisesAmong } from '../surprises';
import { nameOf } from '../targets';
import { complain, print, withoutControls } from '../terminal';

export interface SanitizeOptions extends Preferences {
  readonly write?: boolean;
  readonly badRows?: string;
  readonly fetchImports?: boolean;
  readonly allowHost?: readonly string[];
}

async function clean(
  file: string,
  html: string,
  policy: Policy,
  options: SanitizeOptions,
): Promise<ScanResult> {
  try {
    if (!options.fetchImports) return scan(html, policy);
    return await scanWithImports(html, policy, createFetcher({ allowedHosts: options.allowHost }));
  } catch (error) {
    throw error instanceof ScanError ? new Error(`${file}: ${error.message}`) : error;
  }
}

function warnOfSurprises(file: string, html: string, policy: Policy, findings: readonly Finding[]): void {
  const surprises = surprisesAmong(findings, policy);
  if (surprises.length === 0) return;
  const lines = new Lines(html);
  for (const { start, message } of surprises)
    complain('warning', `${file}:${lines.at(start).line}: ${message}`);
}

function write(file: string, source: DecodedText, cleanHtml: string, fallback?: string): void {
  // Under an HTML ending, only its text gives it away.
  if (isPolicyText(source.text))
    throw new Error(`${file} is a policy, not a document, and is left as it is.`);
  const html = withLineEnd(cleanHtml, lineEndOf(source.text));
  const warning = rewriteDocument(file, source, html, fallback);
  if (warning) complain('warning', warning);
}

/** Throws for a file that this command, with these options, must leave alone. */
function acceptedKind(
  workspace: Workspace,
  source: { file: string; bytes?: Buffer },
  options: SanitizeOptions,
): FileKind {
  const { file, bytes } = source;
  const kind = bytes ? kindOfStream(workspace, bytes) : kindOnDisk(workspace, file, 'named');
  const unread = whyNotRead(workspace, source, kind);
  if (unread) throw new FileError(file, unread);
  refuseIdleOptions({ ...workspace.flags, badRows: options.badRows }, kind === 'fields' ? [file] : []);
  if (kind === 'fields' && options.fetchImports)
    throw new Error('--fetch-imports is for one document, not for fields.');
  const unwritten = options.write && kind !== 'fields' && whyNotRewritten(workspace, file, kind);
  if (unwritten) throw new FileError(file, unwritten);
  return kind;
}

export async function sanitize(path: string, options: SanitizeOptions): Promise<void> {
  const file = path === STANDARD_INPUT ? standardInputPath() : resolve(path);
  const stats = statOf(file);
  const isStream = path === STANDARD_INPUT || stats?.isFIFO() === true || path === '/dev/stdin';
  if (options.write && isStream) throw new Error('--write needs a file to write to.');
  if (options.allowHost && !options.fetchImports) throw new Error('--allow-host needs --fetch-imports.');

  const workspace = workspaceFor(options);
  const configured = isStream ? standardInputPath() : file;
  const setup = workspace.setupFor(configured);
  if (setup.status !== 'ready') throw new PolicyError(setup.reason);
  const { policy, selection, warnings } = setup;
  for (const warning of warnings) complain('warning', warning);
  if (policy.traits.approximation) complain('note', policy.traits.approximation);
  const note = defaultPolicyNote(setup);
  if (note && (options.write || process.stderr.isTTY)) complain('note', note);
  if (options.fetchImports && !policy.directives.embedStyleSheets) {
    complain('note', 'Nothing is fetched, because the policy does not set embedStyleSheets.');
  }
  if (path === STANDARD_INPUT && process.stdin.isTTY)
    complain('note', 'Reading HTML from the terminal until Ctrl+D.');

  const bytes = isStream ? await readStream(path === '/dev/stdin' ? standardInputPath() : file) : undefined;
  if (acceptedKind(workspace, { file, bytes }, options) === 'fields') {
    const { sanitizeFields } = await import('../fields/sanitize');
    return sanitizeFields({ file, bytes }, nameOf(file), setup, options);
  }
  const source = decodeText(bytes ?? readBytes(file, 'html'), {
    file,
    kind: 'html',
    fallback: selection.encoding,
  });
  if (source.doubt) complain('warning', `${file}: ${source.doubt}.`);
  const result = await clean(file, source.text, policy, options);
  const { cleanHtml, findings } = result;
  const refusal = refusalOf(result, policy, selection.onErrors);
  if (refusal?.kind === 'rejects')
    complain('warning', `${file}: ${refusal.message} "antisamy check" lists the causes.`);
  warnOfSurprises(file, source.text, policy, findings);

  if (options.write) write(file, source, cleanHtml, selection.encoding);
  else await print(process.stdout.isTTY ? forTerminal(cleanHtml) : cleanHtml);
}

/** A terminal would obey control characters; a pipe gets the exact output. */
function forTerminal(html: string): string {
  return `${withoutControls(html.replace(/\n$/, ''))}\n`;
}
