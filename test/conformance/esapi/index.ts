// ESAPI's rows: real documents under real policies, and generated escapes.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { sameContent } from '../../../core/content/same-content';
import { ESAPI_RELEASES } from '../../../core/engines/esapi/versions';
import type { ScanResult } from '../../../core/judge/result';
import type { Policy } from '../../../core/policy/model';
import { policyFromXml } from '../../support/policies';
import { expandSelfClosed, loadOrRefuse, scanOrRefuse } from '../agreement';
import { corpusDocuments, corpusPolicies } from '../corpus';
import type { Measure } from '../measure';
import type { Options } from '../options';
import { Random } from '../random';
import { EsapiLibrary } from './esapi-library';
import { ESCAPES_POLICY, generateEscapes } from './generator';

const COLUMNS = ['2.2.3.1', '2.5.5.0', '2.7.0.0'];
const FLOOR = 99;
const GENERATED = { sample: 400, full: 1500 };
/** In the sample, one policy in so many meets one document in so many. Each policy costs a start of ESAPI. */
const STRIDE = { policies: 6, documents: 3 };
const QUESTIONS = ['same content', 'same verdict on throwing', 'same `hasErrors`'] as const;

const isThrow = ({ code }: { code: string }) => code === 'java-would-throw';
const foreseesThrow = (ours?: ScanResult) =>
  !ours || ours.findings.some(isThrow) || ours.otherErrors.some(isThrow);

class Rows {
  readonly measures: Measure[];

  constructor(
    private readonly library: EsapiLibrary,
    private readonly version: string,
    title: string,
    private readonly shown: number,
  ) {
    this.measures = QUESTIONS.map((question) => {
      const name = `ESAPI ${version}, ${title}: ${question}`;
      return { name, agreed: 0, total: 0, apart: 0, floor: FLOOR, differences: [] };
    });
  }

  async compare(xml: string | Uint8Array, policy: Policy, documents: string[]) {
    const [cleaning, shipped] = (['clean', 'throw'] as const).map((action) =>
      this.library.configure(this.version, xml, action),
    );
    const replies = await Promise.all(documents.map((html) => Promise.all([cleaning(html), shipped(html)])));
    const [content, throwing, errors] = this.measures;
    for (const [index, [java, asShipped]] of replies.entries()) {
      const html = documents[index];
      const ours = scanOrRefuse(html, policy);
      const count = (row: Measure, agrees: boolean) => {
        row.total++;
        if (agrees) row.agreed++;
        else if (row.differences.length < this.shown)
          row.differences.push(
            JSON.stringify(
              { policy: basename(policy.file), html, java, ours: ours?.cleanHtml },
              (_, value) => (typeof value === 'string' ? value.slice(0, 200) : value),
            ),
          );
      };
      count(throwing, foreseesThrow(ours) === (java.output === undefined));
      count(errors, (ours?.hasErrors ?? true) === (asShipped.output === undefined));
      if (java.output === undefined) continue;
      const agrees = ours !== undefined && sameContent(expandSelfClosed(java.output), ours.cleanHtml);
      if (!agrees && ours?.findings.some(({ code }) => code === 'browser-would-misread')) content.apart!++;
      else count(content, agrees);
    }
  }
}

/** Most real documents mix escapes, so that ESAPI throws at once. Each is also tried with only one kind. */
const withOneKind = (html: string) => html.replace(/%(?=[\da-f]{2})|\\/gi, '_');

/** Documents may import stylesheets from outside addresses, which must never be dialled. */
const offline = (bytes: Buffer) =>
  Buffer.from(bytes.toString('latin1').replaceAll('embedStyleSheets', 'unused'), 'latin1');

async function measureCorpus(rows: Rows, version: string, { full, seed }: Options) {
  const offset = seed + ESAPI_RELEASES.indexOf(version);
  const sample = <T>(items: T[], stride: number) =>
    items.filter((_, index) => full || (index + offset) % stride === 0);
  const written = sample(corpusDocuments(), STRIDE.documents).map((path) => readFileSync(path, 'utf8'));
  const documents = [...new Set([...written, ...written.map(withOneKind)])];
  for (const path of sample(corpusPolicies(), STRIDE.policies)) {
    const bytes = readFileSync(path);
    const standsAlone = bytes.includes('<anti-samy-rules') && !bytes.includes('<include');
    const policy = standsAlone && (await loadOrRefuse(path, `esapi@${version}`));
    if (policy) await rows.compare(offline(bytes), policy, documents);
  }
}

export async function measureEsapi(options: Options): Promise<Measure[]> {
  const { full, seed, show = 3 } = options;
  const library = new EsapiLibrary();
  const measures: Measure[] = [];
  try {
    for (const version of COLUMNS) {
      const corpus = new Rows(library, version, 'corpus', show);
      await measureCorpus(corpus, version, options);
      const generated = new Rows(library, version, 'generated escapes', show);
      const random = new Random(seed);
      const documents = Array.from({ length: GENERATED[full ? 'full' : 'sample'] }, () =>
        generateEscapes(random),
      );
      await generated.compare(ESCAPES_POLICY, policyFromXml(ESCAPES_POLICY, `esapi@${version}`), documents);
      measures.push(...corpus.measures, ...generated.measures);
    }
  } finally {
    library.close();
  }
  return measures;
}
