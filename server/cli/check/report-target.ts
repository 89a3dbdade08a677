import { checkPolicyFile } from '../../workspace/check-policy-file';
import { checkConfiguration } from '../../workspace/configuration/check';
import { FileError } from '../../workspace/files/file-error';
import { Lines } from '../../workspace/files/lines';
import { spellingAmong } from '../../workspace/files/paths';
import { brokenConfiguration } from '../../workspace/setup';
import type { Workspace } from '../../workspace/workspace';
import type { Target } from '../targets';
import { INVALID_CONFIGURATION, notChecked, type FileReport } from './report';
import { reportDocument } from './report-document';

function reportPolicy(workspace: Workspace, target: Target): FileReport {
  const { file, name, includedBy = file } = target;
  const broken = brokenConfiguration(workspace.configurationFor(includedBy));
  if (broken) return notChecked(target, broken.reason, { shared: true });
  const { policyFile, diagnostics } = checkPolicyFile(workspace, includedBy);
  const own = spellingAmong(policyFile.texts.keys(), file) ?? file;
  return {
    kind: 'policy',
    file,
    name,
    lines: new Lines(policyFile.texts.get(own) ?? ''),
    items: diagnostics.filter((each) => each.file === own).sort((a, b) => a.start - b.start),
    approximation: policyFile.sources.traits.approximation,
    notices: policyFile.doubts.map((message) => ({ level: 'warning', message })),
  };
}

function reportConfiguration(workspace: Workspace, { file, name }: Target): FileReport {
  const items = checkConfiguration(workspace, file)
    .map((problem) => ({ ...problem, code: INVALID_CONFIGURATION, severity: 'error' as const }))
    .sort((a, b) => a.start - b.start);
  const lines = new Lines(workspace.configurationFor(file)?.text ?? '');
  return { kind: 'configuration', file, name, lines, items, notices: [] };
}

const asSentence = (reason: string): string => `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`;

export const reasonOf = (error: unknown): string =>
  asSentence(error instanceof FileError ? error.reason : `an internal error came up: ${String(error)}`);

/** Never throws, so that one file cannot stop the rest. */
export function reportTarget(workspace: Workspace, target: Target, wantsFix: boolean): FileReport {
  try {
    switch (target.kind) {
      case 'html':
        return reportDocument(workspace, target, wantsFix);
      case 'fields':
        throw new Error('A file with fields has a report for each value.');
      case 'policy':
        return reportPolicy(workspace, target);
      case 'configuration':
        return reportConfiguration(workspace, target);
      case 'unreadable':
        return notChecked(target, asSentence(target.reason ?? ''));
    }
  } catch (error) {
    return notChecked(target, reasonOf(error));
  }
}
