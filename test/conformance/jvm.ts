// A long-lived JVM that answers one request a line, in the format of java/Harness.java.
import { spawn, type ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import { LIGHT_JVM } from './maven';

/** `ok` or the name of an exception, and then the fields. */
export type Answer = [status: string, ...fields: string[]];

interface Request {
  line: string;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

/** Starts at the first request, so a run that is answered from the cache needs none. */
export class Jvm {
  private process?: ChildProcess;
  private readonly waiting: Request[] = [];

  constructor(private readonly javaArguments: () => string[]) {}

  ask(...fields: string[]): Promise<Answer> {
    const line = `${fields.map((field) => Buffer.from(field, 'utf16le').toString('base64')).join(' ')}\n`;
    (this.process ??= this.start()).stdin!.write(line);
    return new Promise((resolve, reject) => this.waiting.push({ line, resolve, reject }));
  }

  close() {
    this.process?.kill();
    this.process = undefined;
  }

  private start(): ChildProcess {
    const flags = [...LIGHT_JVM, '-Xmx768m', '-Duser.language=en', '-Duser.country=US'];
    const child = spawn('java', [...flags, ...this.javaArguments()], { stdio: ['pipe', 'pipe', 'ignore'] });
    createInterface({ input: child.stdout }).on('line', (line) => {
      if (this.process !== child) return;
      const [status, ...fields] = line.split(' ');
      const texts = fields.map((field) => Buffer.from(field, 'base64').toString('utf16le'));
      this.waiting.shift()?.resolve([status, ...texts]);
      if (status === 'Endless') this.restart();
    });
    const fail = (reason: string) => {
      if (this.process !== child) return;
      this.process = undefined;
      this.waiting.splice(0).forEach(({ reject }) => reject(new Error(reason)));
    };
    child.on('error', () => fail('java is missing: it is needed to run the Java libraries.'));
    child.on('close', () => fail('The JVM ended before it answered.'));
    // A broken pipe is followed by one of the two events above.
    child.stdin.on('error', () => {});
    return child;
  }

  private restart() {
    this.close();
    for (const { line } of this.waiting) (this.process ??= this.start()).stdin!.write(line);
  }
}
