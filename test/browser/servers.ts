// The real jars, each behind one function: every column with both scanners, ESAPI and both Slings.
import { readFileSync } from 'node:fs';
import type { Mode } from '../../core/mode';
import { modeOf } from '../conformance/agreement';
import { COLUMNS } from '../conformance/columns';
import { EsapiLibrary, fetchEsapi } from '../conformance/esapi/esapi-library';
import { fetchReleases, JAVA_MODES, JavaLibrary } from '../conformance/java-library';
import { fetchSling, SlingLibrary } from '../conformance/sling/sling-library';

const SLINGS = ['2.2.16', '2.4.10'];
const ESAPIS = ['2.2.3.1', '2.5.5.0', '2.7.0.0'];

export interface Server {
  mode: Mode;
  /** Gives nothing where it throws. */
  clean(policyPath: string, html: string): Promise<string | undefined>;
}

export function fetchServers(): void {
  fetchReleases(COLUMNS);
  SLINGS.forEach(fetchSling);
  ESAPIS.forEach(fetchEsapi);
}

export function openServers(): { servers: Server[]; close(): void } {
  const releases = COLUMNS.map((release) => new JavaLibrary(release));
  const slings = SLINGS.map((release) => new SlingLibrary(release));
  const esapi = new EsapiLibrary();
  const servers: Server[] = [
    ...releases.flatMap((java) =>
      JAVA_MODES.map((scanner) => ({
        mode: modeOf(scanner, java.version),
        clean: async (path, html) => (await java.scan(path, scanner, html)).output,
      })),
    ),
    ...slings.map((sling) => ({
      mode: `sling@${sling.version}` as const,
      clean: async (path, html) => (await sling.scan(path, undefined, html)).output,
    })),
    ...ESAPIS.map((version) => ({
      mode: `esapi@${version}` as const,
      async clean(path, html) {
        // Documents may import stylesheets from outside addresses, which must never be dialled.
        const policy = readFileSync(path, 'latin1').replaceAll('embedStyleSheets', 'unused');
        return (await esapi.configure(version, Buffer.from(policy, 'latin1'), 'clean')(html)).output;
      },
    })),
  ];
  return { servers, close: () => [...releases, ...slings, esapi].forEach((library) => library.close()) };
}
