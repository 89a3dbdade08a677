import { STARTERS } from '../../core/policy/starters';
import type { Policy } from '../../core/policy/model';
import type { PolicyError } from '../../core/policy/compile';
import { listInWords, quote } from '../../core/text/quote';
import type { Place } from '../../core/text/span';
import type { Configuration } from './configuration/types';
import type { FileError } from './file-error';
import { Lines } from './lines';
import type { PolicyFile } from './policy-file';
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

export function describeUnreadablePolicy(name: string, { file, reason }: FileError): string {
  const starters = listInWords(STARTERS.map((starter) => starter.name));
  const advice = /[./\\]/.test(name) ? '' : ` The starters are ${starters}.`;
  const path = name === file ? '' : ` (${file})`;
  return `The policy ${quote(name, 200)} cannot be read: ${reason}${path}.${advice}`;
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
