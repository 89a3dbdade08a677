// Drives any release of Java AntiSamy. All share one JVM, in which each has a class loader of its own.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { RELEASES as KNOWN } from '../../core/engines/antisamy/versions/difference';
import { AnswerCache } from './answer-cache';
import { Jvm, type Answer } from './jvm';
import { compile, digest, fetchClassPaths } from './maven';

/** 1.4.4, and every release from 1.5.3 that Maven serves. */
export const RELEASES: readonly string[] = KNOWN;
export const NEWEST = '1.7.8';

export type JavaMode = 'java-dom' | 'java-sax';
export const JAVA_MODES: JavaMode[] = ['java-dom', 'java-sax'];

export type JavaReply =
  /** `errors` is `getNumberOfErrors()`, and `keys` names each error's message. */
  | { output: string; errors: number; keys: string[]; throws?: undefined }
  | { throws: string; message: string; output?: undefined };

const SOURCES = ['Harness.java', 'Release.java'].map((name) => join(__dirname, 'java', name));
const HARNESS = digest(...SOURCES.map((path) => readFileSync(path)));
const jvm = new Jvm(() => ['-cp', compile(SOURCES), 'Harness']);
const open = new Set<JavaLibrary>();

export const fetchReleases = (versions: readonly string[]) =>
  fetchClassPaths(versions.map((version) => [`org.owasp.antisamy:antisamy:${version}`]));

/** Compiles one of our Java files against a release, and gives the class path. */
export function compileAgainstLibrary(folder: string, className: string, version = NEWEST): string {
  const [jars] = fetchReleases([version]);
  return [jars, compile([join(folder, `${className}.java`)], jars)].join(delimiter);
}

function toReply([status, text, errors = '0', keys]: Answer): JavaReply {
  if (status !== 'ok') return { throws: status, message: text };
  return { output: text, errors: Number(errors), keys: keys ? keys.split('\0') : [] };
}

/** Absent for a policy that may read other files, whose bytes do not say what it means. */
function fingerprint(policyPath: string): string | undefined {
  if (!existsSync(policyPath)) return undefined;
  const bytes = readFileSync(policyPath);
  const readsMore = /[<:]include\b|<!DOCTYPE/.test(bytes.toString('latin1').replaceAll('\0', ''));
  return readsMore ? undefined : digest(bytes);
}

export class JavaLibrary {
  private classPath?: string;
  private scratch?: string;
  private written = 0;
  private readonly identities = new Map<string, { identity: string; cacheable: boolean }>();
  private latest?: { identity: string; cache: AnswerCache };

  constructor(readonly version = NEWEST) {
    open.add(this);
  }

  /** Writes a policy, or a file that one includes, to a scratch folder and gives its path. */
  writePolicy(xml: string | Uint8Array, name = `policy-${this.written++}.xml`): string {
    const path = join((this.scratch ??= mkdtempSync(join(tmpdir(), 'antisamy-java-'))), name);
    writeFileSync(path, xml);
    this.identities.delete(path);
    return path;
  }

  /** Reads the file afresh. */
  load(policyPath: string): Promise<JavaReply> {
    this.identities.delete(policyPath);
    return this.ask('load', policyPath);
  }

  /** Under a policy that does not load, the reply is that exception. */
  scan(policyPath: string, mode: JavaMode, html: string): Promise<JavaReply> {
    return this.ask('scan', policyPath, mode.startsWith('java-sax') ? 'SAX' : 'DOM', html);
  }

  /** The output has one letter a value: `y`, `n`, or `!` for a stack overflow. */
  async match(pattern: string, values: string[]): Promise<JavaReply> {
    return toReply(await jvm.ask('match', pattern, ...values));
  }

  close() {
    open.delete(this);
    if (open.size === 0) jvm.close();
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  private async ask(request: string, policyPath: string, ...fields: string[]): Promise<JavaReply> {
    if (!this.identities.has(policyPath)) {
      const known = fingerprint(policyPath);
      this.identities.set(policyPath, { identity: known ?? randomUUID(), cacheable: known !== undefined });
    }
    const { identity, cacheable } = this.identities.get(policyPath)!;
    const askJar = () =>
      jvm.ask(
        request,
        (this.classPath ??= fetchReleases([this.version])[0]),
        policyPath,
        identity,
        ...fields,
      );
    if (!cacheable) return toReply(await askJar());
    if (this.latest?.identity !== identity)
      this.latest = { identity, cache: new AnswerCache(HARNESS, this.version, identity) };
    return toReply(await this.latest.cache.answer([request, ...fields], askJar));
  }
}
