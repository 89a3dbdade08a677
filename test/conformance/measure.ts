/** One row of the conformance table, or with a `column` one cell of such a row. */
export interface Measure {
  name: string;
  /** The release, where several are measured alike. */
  column?: string;
  agreed: number;
  /** Zero fails, unless the corpus is missing: the row is then named as left out. */
  total: number;
  /** The row counts only scans of a kind that a sample may lack. */
  mayBeEmpty?: boolean;
  /** Differences that are meant, as where the jar writes more than the policy allows. They are not in `total`. */
  apart?: number;
  /** The least share, in percent, that passes. */
  floor: number;
  /** Disagreements, each shrunk to a small case. */
  differences: string[];
}

export const titleOf = ({ name, column }: Measure) => (column ? `${name}, ${column}` : name);

export const passes = ({ agreed, total, floor, mayBeEmpty = false }: Measure) =>
  (total > 0 || mayBeEmpty) && 100 * agreed >= floor * total;

/** A row in which every disagreement is listed. */
export function measureOf(name: string, total: number, differences: string[], floor = 100): Measure {
  return { name, agreed: total - differences.length, total, floor, differences };
}
