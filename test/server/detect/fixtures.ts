import AdmZip from 'adm-zip';
import { vi, onTestFinished } from 'vitest';
import { detect, Project } from '../../../server/workspace/detect';
import { folderWith, type Files } from '../../support/folder';

export const dependency = (version = '', coordinates = 'org.owasp.antisamy:antisamy', more = '') => {
  const [group, artifact] = coordinates.split(':');
  const tag = version && `<version>${version}</version>`;
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${tag}${more}</dependency>`;
};
export const uses = (...dependencies: string[]) => `<dependencies>${dependencies.join('')}</dependencies>`;
export const manages = (...dependencies: string[]) =>
  `<dependencyManagement>${uses(...dependencies)}</dependencyManagement>`;
/** Each part is on a line of its own, the first on line 2. */
export const pom = (...parts: string[]) => `<project>\n${parts.join('\n')}\n</project>\n`;
export const pomWith = (version: string, coordinates?: string) => ({
  'pom.xml': pom(uses(dependency(version, coordinates))),
});

export function jarWith(entries: Record<string, string | Buffer>) {
  const zip = new AdmZip();
  for (const [name, contents] of Object.entries(entries)) zip.addFile(name, Buffer.from(contents));
  return zip.toBuffer();
}

/** Puts a folder of the test's own in place of the user's Maven repository and Gradle cache. */
export function localRepositoryWith(files: Files = {}) {
  const folder = folderWith(files);
  vi.stubEnv('MAVEN_ARGS', `-Dmaven.repo.local="${folder.root}"`);
  vi.stubEnv('GRADLE_USER_HOME', folder.path('gradle'));
  onTestFinished(() => void vi.unstubAllEnvs());
  return folder;
}

export function detectIn(files: Files, repository: Files = {}) {
  localRepositoryWith(repository);
  const detection = detect(new Project(folderWith(files).root));
  /** Where the first conclusion of a kind is cited, with a question mark for a guess. */
  const cited = (about: string) => {
    const found = detection.evidence.find((each) => each.about === about);
    return found && `${found.file}:${found.line}${found.guess ? '?' : ''}`;
  };
  return { ...detection, cited };
}
