import { basename, dirname } from 'node:path';
import type { Mode } from '../../core/mode';
import { openPolicy } from '../../core/open-policy';
import { compilePolicy } from '../../core/policy/compile';
import type { Policy } from '../../core/policy/model';
import type { PolicySources } from '../../core/policy/sources';
import type { Storage } from '../../core/policy/xml';
import { storageOf, type DecodedText } from './encoding/decode';
import { FileError } from './file-error';
import type { FileSource, SourceText } from './file-source';
import { locateInclude } from './includes';
import { isSameFile, spellingAmong } from './paths';

/** A policy file read together with its includes, and compiled when first needed. */
export class PolicyFile {
  readonly sources: PolicySources;
  /** The text of the policy and of each include, by path. Offsets in findings are into these. */
  readonly texts = new Map<string, string>();
  /** Where a declared encoding and the bytes disagree. */
  readonly doubts: string[] = [];
  private readonly storages = new Map<string, Storage>();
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
      const known = spellingAmong(this.texts.keys(), located.file);
      // A link in another folder finds other includes, so it stays a file of its own.
      const name =
        known !== undefined && isSameFile(dirname(known), dirname(located.file)) ? known : located.file;
      try {
        return { file: name, text: this.remember(name, files.readPolicy(name)) };
      } catch (error) {
        if (error instanceof FileError) return { failure: error.reason };
        throw error;
      }
    };
    this.sources = openPolicy(this.remember(file, main), {
      file,
      mode,
      readInclude,
      storageOf: (name) => this.storages.get(name),
    });
  }

  private remember(file: string, { text, doubt, encoding }: SourceText & Partial<DecodedText>): string {
    if (encoding) this.storages.set(file, storageOf(text, encoding));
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
