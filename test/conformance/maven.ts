// Fetches the libraries under comparison, each with a class path of its own, and compiles our Java against them.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

/** Outside the checkout, as Maven's own repository is, so that checkouts share it. */
export const CACHE = resolve(process.env.ANTISAMY_CACHE ?? join(homedir(), '.cache/antisamy-conformance'));

/** Starts fast and uses one core. */
export const LIGHT_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData'];

export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts)
    hash.update(`${part.length}:`).update(typeof part === 'string' ? Buffer.from(part, 'utf16le') : part);
  return hash.digest('hex').slice(0, 24);
}

/** Many requests can wait for one jar. When it cannot be had, they fail alike, and the tool is not run again. */
const failures = new Map<string, Error>();

function run(tool: string, args: string[], purpose: string) {
  if (failures.has(purpose)) throw failures.get(purpose);
  const env = { MAVEN_OPTS: LIGHT_JVM.join(' '), ...process.env };
  const { error, status, stdout, stderr } = spawnSync(tool, args, { encoding: 'utf8', env });
  if (status === 0) return;
  const reason = error
    ? `is missing: it is needed to ${purpose}.`
    : `could not ${purpose}:\n${stdout}${stderr}`;
  throw failures.set(purpose, new Error(`${tool} ${reason}`)).get(purpose);
}

function inScratchFolder(work: (folder: string) => void) {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'scratch-'));
  try {
    work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The artifacts of one class path, each as `GROUP:ARTIFACT:VERSION`. */
type Artifacts = string[];

const recordOf = (artifacts: Artifacts) => join(CACHE, `class-path-${digest(...artifacts)}`);

const pom = (name: string, body: string) =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>antisamy-editor</groupId><artifactId>${name}</artifactId>` +
  `<version>0</version><packaging>pom</packaging>${body}</project>`;

function dependency(artifact: string): string {
  const [group, name, version] = artifact.split(':');
  return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;
}

function isFetched(artifacts: Artifacts): boolean {
  const record = recordOf(artifacts);
  return existsSync(record) && readFileSync(record, 'utf8').split(delimiter).every(existsSync);
}

/** Fetches what is missing in one run of Maven, which takes seconds to start. */
export function fetchClassPaths(wanted: Artifacts[]): string[] {
  const missing = wanted.filter((artifacts) => !isFetched(artifacts));
  if (missing.length > 0) {
    inScratchFolder((folder) => {
      const modules = missing.map((artifacts, index) => {
        const name = `library-${index}`;
        const dependencies = `<dependencies>${artifacts.map(dependency).join('')}</dependencies>`;
        mkdirSync(join(folder, name));
        writeFileSync(join(folder, name, 'pom.xml'), pom(name, dependencies));
        return name;
      });
      const list = modules.map((name) => `<module>${name}</module>`).join('');
      writeFileSync(join(folder, 'pom.xml'), pom('conformance', `<modules>${list}</modules>`));
      const goal = ['dependency:build-classpath', '-Dmdep.outputFile=class-path'];
      run('mvn', ['-q', '-B', '-f', folder, ...goal], `fetch ${missing.map(([first]) => first).join(', ')}`);
      modules.forEach((name, index) =>
        renameSync(join(folder, name, 'class-path'), recordOf(missing[index])),
      );
    });
  }
  return wanted.map((artifacts) => readFileSync(recordOf(artifacts), 'utf8'));
}

/** Compiles Java files, unless that was done before, and gives the folder of their classes. */
export function compile(sources: string[], classPath = '.'): string {
  const classes = join(CACHE, `classes-${digest(classPath, ...sources.map((path) => readFileSync(path)))}`);
  if (!existsSync(classes)) {
    inScratchFolder((folder) => {
      const built = join(folder, 'classes');
      const flags = [...LIGHT_JVM.map((flag) => `-J${flag}`), '-proc:none', '-cp', classPath, '-d', built];
      run('javac', [...flags, ...sources], `compile ${sources.join(', ')}`);
      if (!existsSync(classes)) renameSync(built, classes);
    });
  }
  return classes;
}
