/** One row of the conformance table. */
export interface Measure {
  name: string;
  agreed: number;
  total: number;
  /** The least share, in percent, that passes. */
  floor: number;
  /** Each disagreement, shrunk to a small case. */
  differences: string[];
}
