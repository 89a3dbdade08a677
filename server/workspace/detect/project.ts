import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { previewOf } from '../files/encoding/sniff';
import { toFileError } from '../files/file-error';
import { FileSource } from '../files/file-source';
import { gitIgnoresAbove, isGitIgnored, withGitIgnoreOf, type GitIgnores } from '../files/git-ignore';
import { Lines } from '../files/lines';
import { spelledWithin, statOf } from '../files/paths';
import { readBytes } from '../files/read-file';
import { NEVER_ENTERED } from '../walk-files';
import type { Citation, Problem } from './evidence';

export interface ProjectOptions {
  /** In an untrusted workspace, the only folders that may be read. */
  readonly confinedTo?: readonly string[] | undefined;
  /** Lists only the nearest folders, and none of source code. */
  readonly quickly?: boolean;
}

/** Builds download into these, so they count even when git ignores them. */
const LIBRARY_FOLDER = /^libs?$/;
const OUTPUT = /(?:^|\/)(?:target|build\/(?:classes|resources|libs|tmp)|\.(?!mvn)[^/]+)\//;
const TEST =
  /(?:^|\/)(?:tests?|it|test-[a-z]+|[a-z]+[-.]tests?|[a-z]+Test|examples?|samples?)\/|(?:Tests?|Spec|IT)\.\w+$/;
const MOST_FOLDERS = 50_000;
const MOST_FOLDERS_QUICKLY = 1_000;
const LARGEST_SOURCE = 2_000_000;

export class ProjectText {
  private lines: Lines | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  cite(offset: number): Citation {
    return { file: this.file, line: (this.lines ??= new Lines(this.text)).at(offset).line };
  }
}

/** The files under a folder, for reading only. What cannot be read becomes one of `problems`. */
export class Project {
  readonly problems: Problem[] = [];
  /** For policies, and to ask what the workspace's trust permits. */
  readonly files = new FileSource();
  /** From the root, with forward slashes, the nearest first. */
  readonly paths: readonly string[];

  constructor(
    readonly root: string,
    { confinedTo, quickly = false }: ProjectOptions = {},
  ) {
    this.files.confinedTo = confinedTo;
    this.paths = this.list(quickly);
  }

  /** Absolute paths, less the copies that builds and tools make. */
  find(name: RegExp): string[] {
    return this.paths
      .filter((path) => name.test(path) && !OUTPUT.test(path.replace(/(?:^|\/)src\/.*/, '/')))
      .map((path) => join(this.root, path));
  }

  /** From the root with forward slashes, or absolute for a file outside it. */
  nameOf(file: string): string {
    return file === this.root ? '.' : (spelledWithin(this.root, file) ?? file);
  }

  isTest(file: string): boolean {
    return TEST.test(this.nameOf(file).replace(/(?<=(?:^|\/)src\/(?:main|java)\/).*/, ''));
  }

  /** What is looked for is ASCII, so a file in an unknown code page is read all the same. */
  read(file: string): ProjectText | undefined {
    try {
      return new ProjectText(file, previewOf(readBytes(file, 'xml')));
    } catch (error) {
      return this.cannotRead(file, error);
    }
  }

  /** For a search through many files, among which a huge one is data and no cause for a message. */
  readIfSmall(file: string): ProjectText | undefined {
    return (statOf(file)?.size ?? 0) > LARGEST_SOURCE ? undefined : this.read(file);
  }

  cannotRead(file: string, error: unknown): undefined {
    return this.complain({ file, line: 1 }, `It cannot be read: ${toFileError(file, error).reason}.`);
  }

  complain({ file, line }: Citation, message: string): undefined {
    if (!this.problems.some((known) => known.file === file && known.message === message))
      this.problems.push({ file, line, message });
    return undefined;
  }

  private list(quickly: boolean): string[] {
    const mostFolders = quickly ? MOST_FOLDERS_QUICKLY : MOST_FOLDERS;
    const paths: string[] = [];
    const queue: { prefix: string; outer?: GitIgnores }[] = [{ prefix: '' }];
    for (const { prefix, outer } of queue) {
      const folder = join(this.root, prefix, '.');
      try {
        const entries = readdirSync(folder, { withFileTypes: true });
        const ignores = withGitIgnoreOf(folder, outer ?? gitIgnoresAbove(folder));
        for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
          const { name } = entry;
          if (entry.isFile() || (entry.isSymbolicLink() && this.isLinkToFile(join(folder, name))))
            paths.push(prefix + name);
          if (!entry.isDirectory() || NEVER_ENTERED.has(name) || queue.length >= mostFolders) continue;
          if (name === 'src' && quickly) continue;
          if (LIBRARY_FOLDER.test(name) || !isGitIgnored(ignores, join(folder, name), true))
            queue.push({ prefix: `${prefix}${name}/`, outer: ignores });
        }
      } catch (error) {
        this.cannotRead(folder, error);
      }
    }
    if (queue.length >= mostFolders)
      this.complain(
        { file: this.root, line: 1 },
        `Only its nearest ${mostFolders.toLocaleString('en')} folders were searched.`,
      );
    return paths;
  }

  private isLinkToFile(file: string): boolean {
    return statOf(file)?.isFile() === true && this.files.permits(file);
  }
}
