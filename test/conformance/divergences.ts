// Where we differ from Java on purpose. docs/modes.md gives the reasons.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '../../core/judge/finding';
import { attributeRule, policyFromXml, policyXml, tagRules, type PolicyParts } from '../support/policies';
import { compareScan, modeOf, type Comparison, type Subject } from './agreement';
import { CSS_REGEXPS } from './css-generator';
import { JavaLibrary, type JavaMode } from './java-library';
import type { Measure } from './measure';

interface Divergence {
  name: string;
  mode: JavaMode;
  /** One that has it, if the newest does not. */
  release?: string;
  policy: PolicyParts;
  html: string;
}

const ANY_CSS = '<property name="content"><regexp-list><regexp value=".*"/></regexp-list></property>';

const DIVERGENCES: Divergence[] = [
  {
    name: 'self-closed-element',
    mode: 'java-dom',
    policy: { tags: tagRules('textarea') },
    html: '<textarea></textarea>',
  },
  {
    name: 'java-throws',
    mode: 'java-dom',
    policy: { tags: tagRules('style') },
    html: '<style>p { color: red }</style>',
  },
  {
    name: 'css-breaks-out',
    mode: 'java-dom',
    policy: { regexps: CSS_REGEXPS, tags: tagRules('style'), css: ANY_CSS },
    html: '<style>p { content: "x;position:fixed" }</style>',
  },
  {
    name: 'comment-breaks-out',
    mode: 'java-dom',
    policy: { directives: { preserveComments: true }, tags: tagRules('p') },
    html: '<p><!--[if]>><img>--></p>',
  },
  {
    name: 'script-breaks-out',
    mode: 'java-sax',
    policy: { tags: tagRules('script') },
    html: '<script>a</script/><img></script>',
  },
  { name: 'image-is-img', mode: 'java-sax', policy: { tags: tagRules('image') }, html: '<image>' },
  {
    name: 'endless-plaintext',
    mode: 'java-sax',
    policy: { tags: tagRules('plaintext') },
    html: '<plaintext>a',
  },
  {
    name: 'truncated-style',
    mode: 'java-sax',
    policy: { regexps: CSS_REGEXPS, tags: tagRules('style', 'truncate') },
    html: '<style>p { position: fixed }</style>',
  },
  {
    name: 'unlisted-rel',
    mode: 'java-sax',
    policy: { tags: tagRules('a', 'validate', attributeRule('href')) },
    html: '<a rel="opener">a</a>',
  },
  {
    name: 'unjudged-style-attributes',
    mode: 'java-sax',
    release: '1.5.3',
    policy: { regexps: CSS_REGEXPS, tags: tagRules('style') },
    html: '<style onload="go()">p {}</style>',
  },
  {
    name: 'unescaped-url',
    mode: 'java-dom',
    release: '1.6.3',
    policy: { tags: tagRules('a', 'validate', attributeRule('href')) },
    html: '<a href="&amp;#106;s">a</a>',
  },
];

/** Each shows in our findings, but for a truncated `style`, which shows in the policy. */
export function isNamedDivergence({ java, ours }: Comparison, { policy }: Subject): boolean {
  const truncatesStyle = policy.tags.get('style')?.action === 'truncate' && /<style/.test(java.output ?? '');
  const isOnPurpose = ({ code, message }: Finding) =>
    code === 'browser-would-misread' || message.includes('keeps it all the same');
  return truncatesStyle || (ours?.findings.some(isOnPurpose) ?? false);
}

export async function measureDivergences(): Promise<Measure[]> {
  const manual = readFileSync(join(__dirname, '../../docs/modes.md'), 'utf8');
  const section = manual.split(/^## /m).find((text) => text.startsWith('Named divergences')) ?? '';
  const listed = Array.from(section.matchAll(/^\| `([a-z-]+)` \|/gm), ([, name]) => name);
  const differences = listed
    .filter((name) => !DIVERGENCES.some((one) => one.name === name))
    .map((name) => `${name} has no example.`);
  for (const { name, mode, release, policy, html } of DIVERGENCES) {
    const xml = policyXml({
      ...policy,
      directives: { omitDoctypeDeclaration: true, omitXmlDeclaration: true, ...policy.directives },
    });
    const java = new JavaLibrary(release);
    const policyPath = java.writePolicy(xml);
    const { java: theirs, ours } = await compareScan(
      java,
      { policyPath, policy: policyFromXml(xml, modeOf(mode, java.version)) },
      html,
    ).finally(() => java.close());
    if (theirs.output === ours?.cleanHtml)
      differences.push(`${name} no longer differs: take it off the list.`);
    else if (!listed.includes(name)) differences.push(`${name} is not in docs/modes.md.`);
  }
  const total = new Set([...listed, ...DIVERGENCES.map(({ name }) => name)]).size;
  return [
    {
      name: 'Named divergences that still differ',
      agreed: total - differences.length,
      total,
      floor: 100,
      differences,
    },
  ];
}
