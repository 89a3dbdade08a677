import { getSystemErrorMap } from 'node:util';

/** A file cannot be read, decoded or written. The message names the file and the cause. */
export class FileError extends Error {
  override readonly name = 'FileError';

  constructor(
    readonly file: string,
    /** The cause alone, such as "there is no such file". */
    readonly reason: string,
  ) {
    super(`${file}: ${reason}.`);
  }
}

const PLAIN_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
};

/** Words for what the operating system refused, without the name of the system call. */
export function toFileError(file: string, error: unknown): FileError {
  if (error instanceof FileError) return error;
  const { code = '', errno = 0, message } = error as NodeJS.ErrnoException;
  return new FileError(file, PLAIN_REASONS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message);
}

/** For a file that is only looked at, where one that cannot be read is no fault. */
export function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
