// Whether a policy loads: our verdict against Java's.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import iconv from 'iconv-lite';
import type { Mode } from '../../core/mode';
import { openPolicy } from '../../core/open-policy';
import { blocksLoading, runChecks } from '../../core/policy/checks/run-checks';
import { LOADING_CHECKS } from '../../core/policy/loading';
import { PolicyError } from '../../core/policy/policy-error';
import { STARTERS } from '../../core/policy/starters';
import { scan } from '../../core/scan';
import { applyEdits } from '../../core/text/span';
import { openPolicySource } from '../../server/workspace/load-policy';
import { literalList, policyXml, tagRules } from '../support/policies';
import { corpusPolicies } from './corpus';
import type { JavaLibrary } from './java-library';
import type { Measure } from './measure';
import { changeOnce, EVERYTHING } from './policy-faults';
import type { Options } from './options';
import { Random } from './random';

const CHANGES = {
  sample: { everything: 150, small: 2, large: 0 },
  full: { everything: 700, small: 40, large: 8 },
};
const MOST_FIXES = 100;

const NEIGHBOURS: Record<string, string> = {
  'whole.xml': policyXml({ tags: tagRules('b') }),
  'partial.xml': '<anti-samy-rules><directives/></anti-samy-rules>',
  'nesting.xml': policyXml({}).replace('<directives>', '<include href="gone.xml"/><directives>'),
};

function open(text: string, mode: Mode) {
  const readInclude = (href: string) =>
    href in NEIGHBOURS ? { file: href, text: NEIGHBOURS[href] } : { failure: 'no such file' };
  return openPolicy(text, { file: 'policy.xml', mode, readInclude });
}

const firstCause = (text: string, mode: Mode) =>
  runChecks(LOADING_CHECKS, open(text, mode)).find(blocksLoading);

/** A policy's text, and how to turn a changed text back into a file of the same encoding. */
function readPolicy(path: string) {
  const bytes = readFileSync(path);
  const encoding = /^<\?xml[^>]*8859-1/.test(bytes.toString('latin1')) ? 'latin1' : 'utf8';
  return { name: basename(path), text: bytes.toString(encoding), encoding } as const;
}
type PolicyFile = ReturnType<typeof readPolicy>;

const loadInJava = (java: JavaLibrary, { text, encoding }: PolicyFile) =>
  java.load(java.writePolicy(Buffer.from(text, encoding)));

/** Gives the difference, if there is one. */
async function compareVerdicts(java: JavaLibrary, mode: Mode, policy: PolicyFile) {
  const theirs = loadInJava(java, policy);
  const ours = firstCause(policy.text, mode);
  const reply = await theirs;
  if (Boolean(ours) === Boolean(reply.throws)) return undefined;
  return `${policy.name}: ${reply.throws ? `only Java refuses (${reply.message.slice(0, 160)})` : `only we refuse (${ours?.message})`}`;
}

async function refusalByJava(java: JavaLibrary, policy: PolicyFile) {
  const reply = await loadInJava(java, policy);
  return reply.throws && `${policy.name}: ${reply.message}`;
}

function withQuickFixes(policy: PolicyFile, mode: Mode): PolicyFile {
  let { text } = policy;
  for (let count = 0; count < MOST_FIXES; count++) {
    const fix = firstCause(text, mode)?.fixes[0];
    if (!fix) break;
    text = applyEdits(text, fix.edits);
  }
  return { ...policy, text };
}

function* changed(policy: PolicyFile, count: number, random: Random): Iterable<PolicyFile> {
  const { main } = open(policy.text, 'java-dom');
  for (let made = 0; made < count; made++) {
    const { description, edits } = changeOnce(main, random);
    yield { ...policy, name: `${policy.name}, ${description}`, text: applyEdits(policy.text, edits) };
  }
}

async function measure(
  name: string,
  policies: Iterable<PolicyFile>,
  judge: (policy: PolicyFile) => Promise<string | undefined>,
): Promise<Measure> {
  const verdicts = [];
  for (const policy of policies) verdicts.push(await judge(policy));
  const differences = verdicts.filter((verdict): verdict is string => Boolean(verdict));
  return {
    name,
    agreed: verdicts.length - differences.length,
    total: verdicts.length,
    floor: 100,
    differences,
  };
}

const INPUT = '<p title="grün">a</p>';
const policyWith = (literal: string) =>
  policyXml({
    encode: '<tag>grin</tag>',
    tags: tagRules('p', 'validate', `<attribute name="title">${literalList(literal)}</attribute>`),
  });

const LABELS =
  `UTF-8 utf8 UTF-16 utf_16 UTF-16LE UTF-16BE UTF-32 ISO-10646-UCS-2 ISO-10646-UCS-4 UCS-2 ISO-8859-1
  latin1 US-ASCII windows-1252 cp1252 koi8-r koi8r Shift_JIS x-sjis EUC-JP GBK cp850 klingon he-x`.split(
    /\s+/,
  );
const DECLARATIONS = [
  '',
  '<?xml version="1.0"?>',
  ...LABELS.map((label) => `<?xml version="1.0" encoding="${label}"?>`),
];
const SAVED_AS = [
  ...['utf-8', 'utf-16le', 'utf-16be'].flatMap((name) => [[name, true] as const, [name, false] as const]),
  ...['utf-32le', 'utf-32be'].map((name) => [name, true] as const),
];

const XML = 'http://www.w3.org/XML/1998/namespace';
const XMLNS = 'http://www.w3.org/2000/xmlns/';
const NAMESPACE_ATTRIBUTES = [
  ...['', 'a', 'xml', 'XML', 'xmlns', 'a:b', ':a', '1', '-a', 'é'].flatMap((prefix) =>
    ['', 'u', XML, XMLNS].map((value) => `xmlns:${prefix}="${value}"`),
  ),
  ...['a:b', 'a:', 'a:1', 'a:b:c', 'xml:', 'xml:a:b'].map((name) => `xmlns:a="u" ${name}="1"`),
  ...['u', 'v'].map((value) => `xmlns:a="u" xmlns:b="${value}" a:c="1" b:c="1"`),
];

/** One policy under each way to save it, to declare its encoding and to declare a namespace. */
function* savedPolicies(): Iterable<[string, Buffer]> {
  for (const declaration of DECLARATIONS) {
    for (const literal of ['grün', 'gr&#252;n']) {
      for (const [name, addBOM] of SAVED_AS) {
        const bytes = iconv.encode(declaration + policyWith(literal), name, { addBOM });
        yield [`${declaration} ${literal} in ${name}${addBOM ? ' with a mark' : ''}`, bytes];
      }
    }
  }
  const latin1 = `\xef\xbb\xbf<?xml version="1.0" encoding="ISO-8859-1"?>${policyWith('grün')}`;
  yield ["ISO-8859-1 behind UTF-8's mark", Buffer.from(latin1, 'latin1')];
  for (const attributes of NAMESPACE_ATTRIBUTES) {
    for (const tag of ['anti-samy-rules', 'tag']) {
      const xml = policyWith('grün').replace(`<${tag}>`, `<${tag} ${attributes}>`);
      yield [`<${tag} ${attributes}>`, Buffer.from(xml)];
    }
  }
}

const fateOf = (output = '') => (output.includes('title=') ? 'keeps' : 'strips');

function ourReading(bytes: Buffer): string {
  try {
    return fateOf(scan(INPUT, openPolicySource(bytes, 'java-dom', undefined).compile()).cleanHtml);
  } catch (error) {
    if (error instanceof PolicyError) return 'refuses';
    throw error;
  }
}

async function javaReading(java: JavaLibrary, bytes: Buffer): Promise<string> {
  const path = java.writePolicy(bytes);
  return (await java.load(path)).throws
    ? 'refuses'
    : fateOf((await java.scan(path, 'java-dom', INPUT)).output);
}

export async function measureSavedPolicies(java: JavaLibrary): Promise<Measure> {
  const all = [...savedPolicies()];
  const differences: string[] = [];
  for (const [name, bytes] of all) {
    const [our, their] = [ourReading(bytes), await javaReading(java, bytes)];
    if (our !== their) differences.push(`${name}: Java ${their}, ours ${our}`);
  }
  const name = 'Encodings and namespaces of a policy: same verdict and reading';
  return { name, agreed: all.length - differences.length, total: all.length, floor: 100, differences };
}

/** `java` may be any server that answers as a release does, with its `mode`. */
export async function measureLoading(
  java: JavaLibrary,
  { full, seed }: Options,
  mode: Mode = `java-dom@${java.version}`,
): Promise<Measure[]> {
  for (const [name, xml] of Object.entries(NEIGHBOURS)) java.writePolicy(xml, name);
  const corpus = corpusPolicies().map(readPolicy);
  const starters = STARTERS.map(({ file }) => readPolicy(join(__dirname, '../../policies', file)));
  const refused = corpus.filter(({ text }) => firstCause(text, mode));

  const random = new Random(seed);
  const counts = CHANGES[full ? 'full' : 'sample'];
  function* changes() {
    const everything = withQuickFixes({ name: 'everything', text: EVERYTHING, encoding: 'utf8' }, mode);
    yield* changed(everything, counts.everything, random);
    for (const policy of corpus.filter((each) => !refused.includes(each)))
      yield* changed(policy, policy.text.length < 20_000 ? counts.small : counts.large, random);
  }

  const compare = (policy: PolicyFile) => compareVerdicts(java, mode, policy);
  const load = (policy: PolicyFile) => refusalByJava(java, policy);
  const mended = refused.map((policy) => withQuickFixes(policy, mode));
  return [
    await measure('Policies with one change: same verdict on loading', changes(), compare),
    await measure(
      'Starters, and refused corpus policies after quick fixes: they load',
      [...starters, ...mended],
      load,
    ),
  ];
}
