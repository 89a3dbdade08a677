// ESAPI's rows: real documents under real policies, and generated escapes.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { sameContent } from '../../../core/content/fixes/same-content';
import { ESAPI_RELEASES } from '../../../core/engines/esapi/versions';
import type { ScanResult } from '../../../core/judge/result';
import type { Policy } from '../../../core/policy/model';
import { policyFromXml } from '../../support/policies';
import { expandSelfClosed, loadOrRefuse, saysLetThrough, scanOrRefuse } from '../agreement';
import { HOSTILE, REAL, type Floors } from '../columns';
import { corpusDocuments, corpusPages, corpusPolicies } from '../corpus';
import { findExcess } from '../excess';
import { measureHoles } from '../holes';
import { hostileCases } from '../hostile-generator';
import type { Measure } from '../measure';
import type { Options } from '../options';
import { Random } from '../random';
import { LET_THROUGH } from '../tally';
import { EsapiLibrary } from './esapi-library';
import { ESCAPES_POLICY, generateEscapes } from './generator';

const COLUMNS = ['2.2.3.1', '2.5.5.0', '2.7.0.0'];
const GENERATED = { sample: 400, full: 1500 };
/** In the sample, one policy in so many meets one document in so many. Each policy costs a start of ESAPI. */
const STRIDE = { policies: 6, documents: 3 };
const QUESTIONS = {
  content: 'same content',
  throwing: 'same verdict on throwing',
  hasErrors: 'same `hasErrors`',
  ...LET_THROUGH,
};
const ESCAPES: Floors = { content: 100, throwing: 99.2, hasErrors: 99.8 };
/** Of the hostile policies, in the sample. */
const HOSTILE_POLICIES = 8;

const isThrow = ({ code }: { code: string }) => code === 'java-would-throw';
const foreseesThrow = (ours?: ScanResult) =>
  !ours || ours.findings.some(isThrow) || ours.otherErrors.some(isThrow);

class Rows {
  private readonly rows = new Map<string, Measure>();

  constructor(
    private readonly library: EsapiLibrary,
    private readonly version: string,
    title: string,
    floors: Floors,
    private readonly shown: number,
  ) {
    for (const [key, question] of Object.entries(QUESTIONS)) {
      const floor = floors[key as keyof Floors];
      if (floor === undefined) continue;
      const counts = { agreed: 0, total: 0, apart: 0, floor, mayBeEmpty: key in LET_THROUGH };
      this.rows.set(key, {
        name: `ESAPI, ${title}: ${question}`,
        column: `ESAPI ${version}`,
        ...counts,
        differences: [],
      });
    }
  }

  get measures(): Measure[] {
    return [...this.rows.values()];
  }

  async compare(xml: string | Uint8Array, policy: Policy, documents: string[]) {
    const [cleaning, shipped] = (['clean', 'throw'] as const).map((action) =>
      this.library.configure(this.version, xml, action),
    );
    // Each configuration that is asked costs a start of ESAPI.
    const strict = this.rows.has('hasErrors') ? shipped : cleaning;
    const replies = await Promise.all(documents.map((html) => Promise.all([cleaning(html), strict(html)])));
    for (const [index, [java, asShipped]] of replies.entries()) {
      const html = documents[index];
      const ours = scanOrRefuse(html, policy);
      const count = (question: keyof typeof QUESTIONS, agrees: boolean) => {
        const row = this.rows.get(question);
        if (!row) return;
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
      count('throwing', foreseesThrow(ours) === (java.output === undefined));
      count('hasErrors', (ours?.hasErrors ?? true) === (asShipped.output === undefined));
      const excess = java.output !== undefined && findExcess(java.output, policy) !== undefined;
      if (excess) count('told', saysLetThrough(ours));
      if (saysLetThrough(ours)) count('founded', excess);
      const content = this.rows.get('content');
      if (java.output === undefined || !content) continue;
      const agrees = ours !== undefined && sameContent(expandSelfClosed(java.output), ours.cleanHtml);
      if (!agrees && excess) content.apart!++;
      else count('content', agrees);
    }
  }
}

/** Most real documents mix escapes, so that ESAPI throws at once. Each is also tried with only one kind. */
const withOneKind = (html: string) => html.replace(/%(?=[\da-f]{2})|\\/gi, '_');

/** Documents may import stylesheets from outside addresses, which must never be dialled. */
const offline = (bytes: Buffer) =>
  Buffer.from(bytes.toString('latin1').replaceAll('embedStyleSheets', 'unused'), 'latin1');

async function measureCorpus(rows: Rows, paths: string[], version: string, { full, seed }: Options) {
  const offset = seed + ESAPI_RELEASES.indexOf(version);
  const sample = <T>(items: T[], stride: number) =>
    items.filter((_, index) => full || (index + offset) % stride === 0);
  const written = sample(paths, STRIDE.documents).map((path) => readFileSync(path, 'utf8'));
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
      const corpus = new Rows(library, version, 'corpus', REAL, show);
      await measureCorpus(corpus, corpusDocuments(), version, options);
      const pages = new Rows(library, version, 'pages', REAL, show);
      await measureCorpus(pages, corpusPages(), version, options);
      const generated = new Rows(library, version, 'generated escapes', ESCAPES, show);
      const random = new Random(seed);
      const documents = Array.from({ length: GENERATED[full ? 'full' : 'sample'] }, () =>
        generateEscapes(random),
      );
      await generated.compare(ESCAPES_POLICY, policyFromXml(ESCAPES_POLICY, `esapi@${version}`), documents);
      const hostile = new Rows(library, version, 'hostile', HOSTILE, show);
      for (const { xml, documents } of hostileCases(options).slice(0, full ? undefined : HOSTILE_POLICIES))
        await hostile.compare(xml, policyFromXml(xml, `esapi@${version}`), documents);
      const examples = await measureHoles(
        async (xml, _, html) => (await library.configure(version, xml, 'clean')(html)).output,
        [`esapi@${version}`],
        'ESAPI, examples',
      );
      measures.push(...[corpus, pages, generated, hostile].flatMap((rows) => rows.measures));
      measures.push({ ...examples, column: `ESAPI ${version}` });
    }
  } finally {
    library.close();
  }
  return measures;
}
