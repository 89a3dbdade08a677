import { basename, dirname, isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Mode } from '../../../core/mode';
import { openPolicy } from '../../../core/open-policy';
import { compilePolicy } from '../../../core/policy/compile';
import type { Policy } from '../../../core/policy/model';
import type { PolicySources } from '../../../core/policy/sources';
import type { Storage } from '../../../core/policy/xml';
import type { OpenEdited, Texts } from '../../../core/upgrade/repair';
import { storageOf, type DecodedText } from '../files/encoding/decode';
import { FileError } from '../files/file-error';
import { FileSource, type SourceText } from '../files/file-source';
import { isSameFile, spellingAmong } from '../files/paths';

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

const NETWORK = { failure: 'an include is read only from a file, never from the network' };

/** The file that an `href` names. Java reads it as a URL relative to the including policy. */
export function locateInclude(href: string, fromFile: string): { file: string } | { failure: string } {
  const path = href.trim().replaceAll('\\', '/');
  const isDrivePath = /^[a-z]:\//i.test(path);
  if (!isAbsolute(fromFile)) {
    return { failure: 'the including policy is not a file, so there is no folder to look in' };
  }
  try {
    const escaped = path.replace(/%(?![\da-f]{2})/gi, '%25');
    const base = pathToFileURL(fromFile);
    const url = new URL(isDrivePath ? `file:///${escaped}` : escaped, base);
    // A path that starts with two slashes is a network share on Windows.
    if (url.protocol !== 'file:' || url.host !== base.host || url.pathname.startsWith('//')) return NETWORK;
    return { file: fileURLToPath(url) };
  } catch {
    return { failure: 'it is not a file path' };
  }
}

/** The files on disk as they would be after a rewrite, which keeps each one's encoding. */
class EditedFiles extends FileSource {
  constructor(private readonly texts: Texts) {
    super();
  }

  override readPolicy(file: string): SourceText {
    const stored = super.readPolicy(file);
    return { ...stored, text: this.texts.get(file) ?? stored.text };
  }
}

export function openerOf(file: string): OpenEdited {
  return (mode, texts) => {
    const files = new EditedFiles(texts);
    return new PolicyFile(file, mode, files.readPolicy(file), files).sources;
  };
}
