import { STARTERS } from '../../core/policy/starters';
import type { Policy } from '../../core/policy/model';
import type { PolicyError } from '../../core/policy/compile';
import { listInWords, quote } from '../../core/text/quote';
import type { Place } from '../../core/text/span';
import type { Configuration } from './configuration/types';
import type { FileError } from './files/file-error';
import { containerOf } from './files/jar/entry-path';
import { locateMavenEntry } from './files/jar/local-repository';
import { Lines } from './files/lines';
import { statOf } from './files/paths';
import type { PolicyFile } from './policies/policy-file';
import type { Selection } from './selection';

export interface Ready {
  readonly status: 'ready';
  readonly selection: Selection;
  readonly policy: Policy;
  readonly policyFile: PolicyFile;
  /** Sentences to show whenever this policy is in use. */
  readonly warnings: readonly string[];
}

/** There is no fallback: the file gets no findings and no edit. */
export interface NotChecked {
  readonly status: 'not-checked';
  readonly reason: string;
  /** The fault, in the configuration or in the policy. */
  readonly place?: Place | undefined;
  /** Absent when the configuration is broken. */
  readonly selection?: Selection;
}

export type Setup = Ready | NotChecked;

export function brokenConfiguration(configuration: Configuration | undefined): NotChecked | undefined {
  if (!configuration?.problems[0]) return undefined;
  const { file, text } = configuration;
  const { start, end, message } = configuration.problems[0];
  const { line, column } = new Lines(text).at(start);
  return {
    status: 'not-checked',
    reason: `${file}:${line}:${column}: ${message}`,
    place: { file, start, end },
  };
}

function adviceOn(name: string, file: string): string {
  if (name.startsWith('maven:')) {
    if (!locateMavenEntry(name)) return ' Write it as maven:GROUP:ARTIFACT:VERSION!/name.xml.';
    return statOf(containerOf(file))
      ? ''
      : ' Nothing is downloaded: build the project once, so that the jar is there.';
  }
  return /[./\\]/.test(name)
    ? ''
    : ` The starters are ${listInWords(STARTERS.map((starter) => starter.name))}.`;
}

export function describeUnreadablePolicy(name: string, { file, reason }: FileError): string {
  const path = name === file ? '' : ` (${file})`;
  return `The policy ${quote(name, 200)} cannot be read: ${reason}${path}.${adviceOn(name, file)}`;
}

export function unreadablePolicy(selection: Selection, error: FileError): NotChecked {
  const reason = describeUnreadablePolicy(selection.policyName, error);
  return { status: 'not-checked', reason, place: selection.policyPlace, selection };
}

export function brokenPolicy(
  selection: Selection,
  { message, diagnostics: [first] }: PolicyError,
): NotChecked {
  const place = first && { file: first.file, start: first.start, end: first.end };
  return { status: 'not-checked', reason: message, place, selection };
}
