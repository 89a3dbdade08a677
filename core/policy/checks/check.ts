import type { Place, Severity } from '../../text/span';
import type { FileEdit } from '../edits';
import type { Traits } from '../traits';
import type { CheckContext } from './context';

export interface PolicyFix {
  readonly title: string;
  readonly edits: readonly FileEdit[];
}

export interface RelatedPlace extends Place {
  readonly message: string;
}

/** An `error` means that the policy does not load in this mode, unless `loads` says otherwise. */
export interface PolicyDiagnostic extends Place {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly related?: readonly RelatedPlace[];
  /** The marked text has no effect. */
  readonly faded?: boolean;
  /** On the one kind of error that Java loads all the same. */
  readonly loads?: boolean;
  /** The first is the likeliest. */
  readonly fixes: readonly PolicyFix[];
}

/** What a check reports. Its code, and unless stated its severity, come from the check. */
export type Problem = Omit<PolicyDiagnostic, 'code' | 'severity' | 'fixes'> &
  Partial<Pick<PolicyDiagnostic, 'severity' | 'fixes'>>;

export interface PolicyCheck {
  /** Also its key under `severity` in the configuration, and its heading in the manual. */
  readonly code: string;
  /**
   * `schema` is an error where the mode refuses faults against the schema, and otherwise a warning.
   * `unclear` is an error, except where the engine passes over what it does not know.
   */
  readonly severity: Severity | 'schema' | 'unclear';
  /** Without it, the check runs in every mode. */
  readonly appliesTo?: (traits: Traits) => boolean;
  /** The manual's text, in Markdown: the mistake, and what it does to content. */
  readonly summary: string;
  /** The check would be misled while an include is missing or broken, so it waits. */
  readonly needsAllFiles?: boolean;
  run(context: CheckContext): Iterable<Problem>;
}
