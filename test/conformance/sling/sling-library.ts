// Drives one release of Sling XSS. It answers as a release of AntiSamy does, so that the same tallies count it.
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { AnswerCache } from '../answer-cache';
import { JavaLibrary, type JavaReply } from '../java-library';
import { Jvm } from '../jvm';
import { compile, digest, fetchClassPaths } from '../maven';

const SOURCE = join(__dirname, 'java/SlingHarness.java');
const HARNESS = digest(readFileSync(SOURCE));

/** What an OSGi container would provide. The bundle carries its engine. */
const CONTAINER = [
  'com.fasterxml.jackson.dataformat:jackson-dataformat-xml:2.13.0',
  'org.apache.commons:commons-text:1.10.0',
  'commons-io:commons-io:2.11.0',
  'commons-logging:commons-logging:1.2',
  'org.slf4j:slf4j-nop:1.7.36',
  'org.apache.sling:org.apache.sling.api:2.25.4',
  'org.apache.sling:org.apache.sling.serviceusermapper:1.4.6',
  'org.apache.sling:org.apache.sling.commons.metrics:1.2.6',
  'org.osgi:osgi.core:7.0.0',
  'org.osgi:org.osgi.service.component:1.4.0',
];

/** Documents may import stylesheets from outside addresses, which must never be dialled. */
function readOffline(policyPath: string): string {
  const bytes = readFileSync(policyPath, 'latin1').replaceAll('embedStyleSheets', 'embedNoStyleSheets');
  return Buffer.from(bytes, 'latin1').toString('base64');
}

export const fetchSling = (version: string) =>
  fetchClassPaths([[`org.apache.sling:org.apache.sling.xss:${version}`], CONTAINER]);

/** Compiles one of our Java files against a release, and gives the class path. */
export function compileAgainstSling(source: string, version: string): string {
  const [bundle, container] = fetchSling(version);
  // The bundle comes first, and has inside it the dependencies that follow.
  const jars = [bundle.split(delimiter)[0], container].join(delimiter);
  return [jars, compile([source], jars)].join(delimiter);
}

export class SlingLibrary extends JavaLibrary {
  private readonly bundle = new Jvm(() => ['-cp', compileAgainstSling(SOURCE, this.version), 'SlingHarness']);
  private current?: { policyPath: string; bytes: string; cache: AnswerCache; isSent: boolean };

  /** The policy must be in an encoding that extends ASCII. */
  override load(policyPath: string): Promise<JavaReply> {
    this.current = undefined;
    return this.askBundle(policyPath);
  }

  /** `XSSFilter.filter`, with one error if `check` is false. The exception that `filter` hides is the reply. */
  override scan(policyPath: string, _: unknown, html: string): Promise<JavaReply> {
    return this.askBundle(policyPath, html);
  }

  override close() {
    this.bundle.close();
    super.close();
  }

  private async askBundle(policyPath: string, ...html: string[]): Promise<JavaReply> {
    if (this.current?.policyPath !== policyPath) {
      const bytes = readOffline(policyPath);
      this.current = {
        policyPath,
        bytes,
        cache: new AnswerCache(HARNESS, this.version, bytes),
        isSent: false,
      };
    }
    const { current } = this;
    const [status, text, errors] = await current.cache.answer(html, () => {
      const policy = current.isSent ? '' : current.bytes;
      current.isSent = true;
      return this.bundle.ask(policy, ...html);
    });
    return status === 'ok'
      ? { output: text, errors: Number(errors ?? 0), keys: [] }
      : { throws: status, message: text };
  }
}
