import type { Dialect, ScanContext } from '../judge/context';
import type { ScanResult } from '../judge/result';
import type { Mode } from '../mode';
import type { Traits } from '../policy/traits';
import type { RuleModel } from '../rules/model';
import type { Edit } from '../text/span';

/** One thing that we predict. */
export interface Engine {
  readonly traits: Traits;
  readonly dialect: Dialect;
  readonly rules: RuleModel;
  /** What the server replaces before it measures and scans, in the order of the source. Absent where it replaces nothing. */
  decodings?(html: string): readonly Edit[];
  /** Parses, cleans and writes. The input's size has been checked. */
  scan(html: string, context: ScanContext): ScanResult;
}

/** Which engine of a family is asked for. */
export interface EngineChoice {
  /** As the user wrote it. */
  readonly mode: Mode;
  /** One of the family's versions. */
  readonly version: string;
  /** False for a bare name, which says nothing of the version that is really deployed. */
  readonly versionChosen: boolean;
  /** A sentence for users, when `version` only stands in for the one that they named. */
  readonly approximation: string | undefined;
}

/** All the engines of one name. */
export interface EngineFamily {
  readonly name: Mode;
  /** Oldest first. Empty when the name takes no version. */
  readonly versions: readonly string[];
  /** What the bare name stands for. It is a promise, so it never moves on to a newer release. */
  readonly defaultVersion: string;
  create(choice: EngineChoice): Engine;
}
