// Where Maven and Gradle keep what they have downloaded. Nothing is ever downloaded from here.
import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { statOf } from '../paths';

export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  readonly version: string;
}

/** No part can lead out of the repository. */
const PART = /^\w[\w+-]*(?:\.[\w+-]+)*$/;

export function areCoordinates({ group, artifact, version }: Coordinates): boolean {
  return [group, artifact, version].every((part) => part.length < 200 && PART.test(part));
}

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function mavenRepository(): string {
  const { MAVEN_ARGS = '', MAVEN_OPTS = '' } = process.env;
  const option = /-Dmaven\.repo\.local=(?:"([^"]+)"|(\S+))/.exec(`${MAVEN_ARGS} ${MAVEN_OPTS}`);
  if (option) return resolve(option[1] ?? option[2] ?? '');
  const settings = attempt(() => readFileSync(join(homedir(), '.m2', 'settings.xml'), 'utf8')) ?? '';
  const named = /<localRepository>([^<]+)</
    .exec(settings.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1]
    ?.trim()
    .replaceAll('${user.home}', homedir)
    .replace(/\$\{env\.(\w+)\}/g, (_, name: string) => process.env[name] ?? '');
  return resolve(homedir(), named || join('.m2', 'repository'));
}

function inGradleCache({ group, artifact, version }: Coordinates, name: string): string | undefined {
  const home = process.env.GRADLE_USER_HOME || join(homedir(), '.gradle');
  const folder = resolve(home, 'caches', 'modules-2', 'files-2.1', group, artifact, version);
  return attempt(() => readdirSync(folder))
    ?.map((hash) => join(folder, hash, name))
    .find((file) => statOf(file));
}

/** The artifact's file or, if neither tool has it, the path at which Maven would put it. */
export function localArtifact(coordinates: Coordinates, type: 'jar' | 'pom'): string {
  const { group, artifact, version } = coordinates;
  const name = `${artifact}-${version}.${type}`;
  const file = join(mavenRepository(), ...group.split('.'), artifact, version, name);
  return statOf(file) ? file : (inGradleCache(coordinates, name) ?? file);
}

/** The path for a name such as `maven:GROUP:ARTIFACT:VERSION!/name.xml`. */
export function locateMavenEntry(name: string): string | undefined {
  const [, group = '', artifact = '', version = '', entry = ''] =
    /^maven:([^:]+):([^:]+):([^:!]+)!\/(.+)$/.exec(name) ?? [];
  const coordinates = { group, artifact, version };
  return areCoordinates(coordinates) ? join(`${localArtifact(coordinates, 'jar')}!`, entry) : undefined;
}
