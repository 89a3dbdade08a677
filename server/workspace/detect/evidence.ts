/** A line of a file, counted from 1. A jar has no lines, and is cited at the first. */
export interface Citation {
  readonly file: string;
  readonly line: number;
}

/** Why one conclusion was drawn. */
export interface Evidence extends Citation {
  readonly about: 'version' | 'scanner' | 'errors' | 'policy' | 'templates';
  /** A sentence in plain text. */
  readonly message: string;
  readonly guess: boolean;
}

/** A file that could have told something, but cannot be read or understood. */
export interface Problem extends Citation {
  readonly message: string;
}

export function evidenceAt(
  { file, line }: Citation,
  about: Evidence['about'],
  message: string,
  guess = false,
): Evidence {
  return { about, message, file, line, guess };
}
