// Drives Java AntiSamy 1.7.8 in one long-lived JVM.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';

const SOURCES = join(__dirname, 'java');
const CACHE = join(__dirname, '../../.cache/java');

export type JavaMode = 'java-dom' | 'java-sax';
export type JavaReply =
  { output: string; throws?: undefined } | { throws: string; message: string; output?: undefined };

function run(tool: string, args: string[], purpose: string) {
  const { error, status, stdout, stderr } = spawnSync(tool, args, { encoding: 'utf8' });
  if (error) throw new Error(`${tool} is missing: it is needed to ${purpose}.`);
  if (status !== 0) throw new Error(`${tool} could not ${purpose}:\n${stdout}${stderr}`);
}

/** Fetches the library if need be, compiles one of our Java files against it, and gives the class path. */
export function compileAgainstLibrary(folder: string, className: string): string {
  const jars = join(CACHE, 'lib');
  if (!existsSync(jars) || !readdirSync(jars).includes('antisamy-1.7.8.jar')) {
    const goal = ['dependency:copy-dependencies', `-DoutputDirectory=${jars}`];
    run('mvn', ['-q', '-B', '-f', join(SOURCES, 'pom.xml'), ...goal], 'fetch Java AntiSamy 1.7.8');
  }
  const classPath = [join(jars, '*'), CACHE].join(delimiter);
  const source = join(folder, `${className}.java`);
  const compiled = statSync(join(CACHE, `${className}.class`), { throwIfNoEntry: false });
  if (!compiled || compiled.mtimeMs < statSync(source).mtimeMs) {
    mkdirSync(CACHE, { recursive: true });
    run('javac', ['-cp', classPath, '-d', CACHE, source], `compile ${className}.java`);
  }
  return classPath;
}

export class JavaLibrary {
  private readonly process = spawn('java', ['-cp', compileAgainstLibrary(SOURCES, 'Harness'), 'Harness'], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  private readonly waiting: { resolve(reply: JavaReply): void; reject(error: Error): void }[] = [];
  private readonly scratch = mkdtempSync(join(tmpdir(), 'antisamy-java-'));
  private written = 0;

  constructor() {
    createInterface({ input: this.process.stdout }).on('line', (line) => {
      const [status, field] = line.split(' ');
      const text = Buffer.from(field, 'base64').toString('utf16le');
      this.waiting.shift()?.resolve(status === 'ok' ? { output: text } : { throws: status, message: text });
    });
    const fail = (reason: string) =>
      this.waiting.splice(0).forEach(({ reject }) => reject(new Error(reason)));
    this.process.on('error', () => fail('java is missing: it is needed to run Java AntiSamy.'));
    this.process.on('exit', () => fail('The JVM ended before it answered.'));
  }

  /** Writes a policy, or a file that one includes, to a scratch folder and gives its path. */
  writePolicy(xml: string | Uint8Array, name = `policy-${this.written++}.xml`): string {
    const path = join(this.scratch, name);
    writeFileSync(path, xml);
    return path;
  }

  load(policyPath: string): Promise<JavaReply> {
    return this.ask('load', policyPath);
  }

  /** The policy must have been loaded. */
  scan(policyPath: string, mode: JavaMode, html: string): Promise<JavaReply> {
    return this.ask('scan', policyPath, mode, html);
  }

  /** The output has one letter a value: `y`, `n`, or `!` for a stack overflow. */
  match(pattern: string, values: string[]): Promise<JavaReply> {
    return this.ask('match', pattern, ...values);
  }

  close() {
    this.process.kill();
    rmSync(this.scratch, { recursive: true, force: true });
  }

  private ask(...fields: string[]): Promise<JavaReply> {
    const line = fields.map((field) => Buffer.from(field, 'utf16le').toString('base64')).join(' ');
    this.process.stdin.write(`${line}\n`);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }
}
