// Where we differ from Sling's own engine on purpose. docs/sling.md gives the reasons.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attributeRule, policyFromXml, policyXml, tagRules, type PolicyParts } from '../../support/policies';
import { compareScan } from '../agreement';
import { measureOf, type Measure } from '../measure';
import type { SlingLibrary } from './sling-library';

const STYLES = {
  regexps: '<regexp name="cssElementSelector" value=".*"/>',
  css: '<property name="content"><regexp-list><regexp value=".*"/></regexp-list></property>',
};

const EXAMPLES: Record<string, [PolicyParts, html: string]> = {
  'blanked-value': [{ tags: tagRules('p') }, '<p style="color: rgb(1%,2%,3%)">a</p>'],
  'unscanned-style': [{ tags: tagRules('p', 'validate', attributeRule('style')) }, '<p style="top: 0">'],
  'css-breaks-out': [{ ...STYLES, tags: tagRules('p') }, `<p style="content: 'a;top:0'">`],
  'escaped-stylesheet': [{ ...STYLES, tags: tagRules('svg style') }, '<svg><style>a > b {}</style></svg>'],
  'unscanned-comment': [{ tags: tagRules('comment') }, '<comment><img></comment>'],
  'deepest-style': [{ tags: tagRules('div style') }, `${'<div>'.repeat(255)}<style></style>p{top:0}`],
  'unasked-pre': [{ tags: tagRules('xmp') }, '<xmp>a</xmp>'],
  'image-is-img': [{ tags: tagRules('image') }, '<image>'],
};

export async function measureDivergences(sling: SlingLibrary): Promise<Measure> {
  const manual = readFileSync(join(__dirname, '../../../docs/sling.md'), 'utf8').split(
    '## Named divergences',
  )[1];
  const listed = Array.from(manual.matchAll(/^\| `([a-z-]+)` \|/gm), ([, name]) => name);
  const differences = listed.filter((name) => !(name in EXAMPLES)).map((name) => `${name} has no example.`);
  for (const [name, [parts, html]] of Object.entries(EXAMPLES)) {
    const xml = policyXml(parts);
    const subject = {
      policyPath: sling.writePolicy(xml),
      policy: policyFromXml(xml, `sling@${sling.version}`),
    };
    const { java, ours } = await compareScan(sling, subject, html);
    if ((java.output ?? '') === ours?.cleanHtml)
      differences.push(`${name} no longer differs: take it off the list.`);
    else if (!listed.includes(name)) differences.push(`${name} is not in docs/sling.md.`);
  }
  const total = new Set([...listed, ...Object.keys(EXAMPLES)]).size;
  return measureOf('Sling: named divergences that still differ', total, differences);
}
