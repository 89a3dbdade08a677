import type { OnErrors } from '../../../core/content/server-refusal';
import type { Mode } from '../../../core/mode';
import type { Severity, Span } from '../../../core/text/span';

export const CONFIGURATION_NAME = '.antisamy.json';

/** How a tab-separated file escapes its cells: with quotes, or with backslashes. */
export const DIALECTS = ['excel', 'postgres'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** By finding code. */
export type Severities = Readonly<Record<string, Severity | 'off'>>;

/** What the top level and an override can both set. */
export interface Choices {
  readonly policy?: Span & { readonly name: string };
  readonly mode?: Mode;
  readonly onErrors?: OnErrors;
  readonly include?: readonly string[];
  readonly fields?: readonly string[];
  readonly dialect?: Dialect;
  readonly encoding?: string;
  readonly severity?: Severities;
}

export interface Override extends Choices {
  readonly files: readonly string[];
}

export interface ConfigurationProblem extends Span {
  readonly message: string;
}

/** A configuration with a problem is never used. */
export interface Configuration extends Choices {
  readonly file: string;
  readonly text: string;
  readonly exclude: readonly string[];
  readonly overrides: readonly Override[];
  readonly problems: readonly ConfigurationProblem[];
}
