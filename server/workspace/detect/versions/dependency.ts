import type { Citation } from '../evidence';

export type Library = 'antisamy' | 'esapi' | 'sling' | 'aem';

/** How closely a dependency is tied to what is deployed, the closest first. */
export const STANDINGS = ['locked', 'declared', 'jar', 'profile', 'managed', 'test'] as const;
export type Standing = (typeof STANDINGS)[number];

/** One place where a build names one of the libraries. It is cited where the version is written. */
export interface Dependency extends Citation {
  readonly library: Library;
  /** As written, which may be a range. Absent when the files do not tell. */
  readonly version: string | undefined;
  readonly standing: Standing;
  /** The library's own jar, when it is in the tree. */
  readonly jar?: string;
}

const LIBRARIES = new Map<string, Library>([
  ['org.owasp.antisamy:antisamy', 'antisamy'],
  ['org.owasp:antisamy', 'antisamy'],
  ['org.owasp.esapi:esapi', 'esapi'],
  ['org.apache.sling:org.apache.sling.xss', 'sling'],
  ['com.adobe.aem:aem-sdk-api', 'aem'],
  ['com.adobe.aem:uber-jar', 'aem'],
  ['io.wcm.maven:io.wcm.maven.aem-dependencies', 'aem'],
  ['io.wcm.maven:io.wcm.maven.aem-cloud-dependencies', 'aem'],
]);

/** A build file without any of these is not worth parsing. */
export const MENTIONS_LIBRARY = /antisamy|esapi|sling.xss|aem.sdk|uber.?jar|aem-(?:cloud-)?dependencies/i;

export function libraryOf(group: string | undefined, artifact: string | undefined): Library | undefined {
  return LIBRARIES.get(`${group}:${artifact}`.toLowerCase());
}
