import { basename } from 'node:path';
import type { Mode } from '../../core/modes';
import { compilePolicy } from '../../core/policy/compile';
import type { Policy } from '../../core/policy/model';
import { openPolicy, type PolicySources } from '../../core/policy/sources';
import { FileError } from './file-error';
import type { FileSource, SourceText } from './file-source';
import { locateInclude } from './includes';

/** A policy file read together with its includes, and compiled when first needed. */
export class PolicyFile {
  readonly sources: PolicySources;
  /** The text of the policy and of each include, by path. Offsets in findings are into these. */
  readonly texts = new Map<string, string>();
  /** Where a declared encoding and the bytes disagree. */
  readonly doubts: string[] = [];
  private compiled: Policy | Error | undefined;

  constructor(
    readonly file: string,
    readonly mode: Mode,
    main: SourceText,
    files: FileSource,
  ) {
    const readInclude = (
      href: string,
      from: string,
    ): { file: string; text: string } | { failure: string } => {
      const located = locateInclude(href, from);
      if ('failure' in located) return located;
      try {
        return { file: located.file, text: this.remember(located.file, files.readPolicy(located.file)) };
      } catch (error) {
        if (error instanceof FileError) return { failure: error.reason };
        throw error;
      }
    };
    this.sources = openPolicy(this.remember(file, main), { file, mode, readInclude });
  }

  private remember(file: string, { text, doubt }: SourceText): string {
    if (doubt !== undefined && !this.texts.has(file)) this.doubts.push(`${basename(file)}: ${doubt}.`);
    this.texts.set(file, text);
    return text;
  }

  /** Throws PolicyError. */
  compile(): Policy {
    try {
      this.compiled ??= compilePolicy(this.sources);
    } catch (error) {
      this.compiled = error as Error;
    }
    if (this.compiled instanceof Error) throw this.compiled;
    return this.compiled;
  }

  /** What to tell whoever uses this policy. A copy of `anythinggoes` is known by what it keeps. */
  warnings(): string[] {
    const name = basename(this.file);
    if (this.compile().tags.get('script')?.action === 'validate') {
      return [`${name} keeps <script>, so anything goes. Never use it in production.`, ...this.doubts];
    }
    if ([...this.texts.keys()].some((file) => /anything-?goes/i.test(basename(file)))) {
      return [`${name} is an anythinggoes policy. Never use it in production.`, ...this.doubts];
    }
    return this.doubts;
  }
}
