import { basename } from 'node:path';
import type { Location } from 'vscode-languageserver';
import { describeRest, learnPolicy, type Learnt, type Sample } from '../../../core/for-content';
import { PolicyError } from '../../../core/policy/policy-error';
import { plural } from '../../../core/text/quote';
import type { Failure, LearntPolicy, Page, PageLine } from '../../protocol';
import { FileError } from '../../workspace/files/file-error';
import { isSameFile, statOf } from '../../workspace/files/paths';
import type { Selection } from '../../workspace/selection';
import { brokenConfiguration } from '../../workspace/setup';
import { walk } from '../../workspace/walk';
import type { Session } from '../plumbing/session';
import type { Subject } from '../plumbing/subject';
import { digestOf } from '../plumbing/tied-edit';
import { destinationOf } from './write';
import { samplesIn } from './samples';

export interface LearnParams {
  readonly subject: Subject;
  /** Files, folders and names of untitled documents. */
  readonly paths: readonly string[];
  readonly addsToPolicy: boolean;
}

function filesAt({ workspace }: Session, path: string, skipped: PageLine[]): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  return [...walk(workspace, path)].flatMap((found) => {
    if (found.kind === 'unreadable')
      skipped.push({ subject: basename(found.file), text: found.error.message });
    return found.kind === 'html' || found.kind === 'fields' ? found.file : [];
  });
}

function gather(
  session: Session,
  { paths, addsToPolicy }: LearnParams,
  { mode, policyFile }: Selection,
): { samples: Sample<Location>[]; skipped: PageLine[] } {
  const skipped: PageLine[] = [];
  const files = new Set(paths.flatMap((path) => filesAt(session, path, skipped)));
  const samples = [...files].flatMap((file) => {
    const skip = (text: string): [] => {
      skipped.push({ subject: basename(file), text });
      return [];
    };
    const own = session.workspace.selectionFor(file);
    if (own.mode !== mode) return skip(`It is configured for ${own.mode}.`);
    if (addsToPolicy && !isSameFile(own.policyFile, policyFile))
      return skip(`Its policy is ${own.policyName}.`);
    try {
      return samplesIn(session, file, skip);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return skip(error.message);
    }
  });
  return { samples: samples.filter(({ html }) => html.trim() !== ''), skipped };
}

function lineAt(location: Location, text: string): PageLine {
  const name = basename(decodeURIComponent(location.uri));
  return { subject: `${name}:${location.range.start.line + 1}`, text, location };
}

function pageOf(learnt: Learnt<Location>, summary: string, skipped: readonly PageLine[]): Page {
  const sections = [
    { heading: 'Warnings', lines: learnt.warnings.map((text) => ({ subject: 'policy', text })) },
    {
      heading: 'Left out',
      lines: learnt.leftOut.map(({ spot, message, count }) =>
        lineAt(spot, count > 1 ? `${message} (${count} like this)` : message),
      ),
    },
    {
      heading: 'Not learnt from',
      lines: [...skipped, ...learnt.failures.map(({ spot, reason }) => lineAt(spot, reason))],
    },
  ];
  return {
    title: 'What the learnt policy leaves out',
    summary,
    sections: sections.filter(({ lines }) => lines.length > 0),
  };
}

export function learn(session: Session, params: LearnParams): LearntPolicy | Failure {
  const { workspace } = session;
  const { subject, addsToPolicy } = params;
  const broken = brokenConfiguration(workspace.configurationFor(subject.file));
  if (broken) return { failure: broken.reason };
  const selection = workspace.selectionFor(subject.file);
  const { samples, skipped } = gather(session, params, selection);
  if (samples.length === 0)
    return { failure: `There is no content to learn from. ${skipped[0]?.text ?? ''}`.trim() };
  try {
    const base = addsToPolicy
      ? workspace.openPolicy(selection.policyFile, selection.mode).sources
      : undefined;
    const learnt = learnPolicy(samples, base ?? selection.mode, selection.onErrors);
    const read = samples.length - learnt.failures.length;
    if (read === 0) return { failure: learnt.failures[0]?.reason ?? '' };
    const passedOver = skipped.length + learnt.failures.length;
    const summary = [
      `Learnt from ${plural(read, 'sample')}${passedOver > 0 ? `, and not from ${passedOver} more,` : ''} for ${selection.mode} mode.`,
      describeRest(learnt),
      ...(learnt.warnings.length > 0 ? [`It has ${plural(learnt.warnings.length, 'warning')}.`] : []),
    ].join(' ');
    const before = base?.main.text ?? '';
    return {
      name: basename(destinationOf(subject, selection, addsToPolicy).file),
      before,
      after: learnt.text,
      digest: digestOf(before),
      page: pageOf(learnt, summary, skipped),
    };
  } catch (error) {
    if (error instanceof FileError || error instanceof PolicyError) return { failure: error.message };
    throw error;
  }
}
