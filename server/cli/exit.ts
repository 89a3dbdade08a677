export const EXIT = {
  done: 0,
  /** `check` found an error or a loss, or `upgrade` something that would break. */
  found: 1,
  /** The job could not be done, or not for every file. */
  failed: 2,
} as const;
