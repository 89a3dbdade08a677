import * as cssTree from 'css-tree';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isLoss } from '../../core/judge/finding';
import { scan } from '../../core/scan';
import { policyFromXml } from '../support/policies';
import { parseInsideDiv } from './checker';
import { hostileDocument, MARKER } from './documents';
import { ADDRESS_POLICY, modernDocument } from './modern-css';
import { policyPlan } from './policies';
import * as properties from './scanner-properties';
import { runs, TIMEOUT } from './settings';

const { tokenTypes: Type } = cssTree;
const LOADS_STRINGS = /^(?:url|src|image|(?:-webkit-)?image-set)$/;

/** By tokens alone: what may be loaded, with `?` for whatever a variable would bring. */
function addressesIn(css: string): string[] {
  const found: string[] = [];
  const open: string[] = [];
  cssTree.tokenize(css, (type, start, end) => {
    const text = css.slice(start, end);
    const isLoaded = open.some((name) => LOADS_STRINGS.test(name));
    if (type === Type.Url) found.push(cssTree.url.decode(text));
    if (type === Type.String && isLoaded && open.at(-1) !== 'type') found.push(cssTree.string.decode(text));
    if (type === Type.RightParenthesis) open.pop();
    if (type !== Type.Function && type !== Type.LeftParenthesis) return;
    const name = cssTree.ident.decode(text.slice(0, -1)).toLowerCase();
    if (name === 'url' && text.includes('\\')) found.push('?');
    if (isLoaded && /^(?:var|env|attr|if)$/.test(name)) found.push('?');
    open.push(name);
  });
  return found;
}

const cssIn = (html: string): string[] =>
  parseInsideDiv(html).flatMap(({ name, attributes, text }) =>
    name === 'style' ? text : attributes.map(([, value]) => value),
  );

describe('under modernCss', { timeout: TIMEOUT }, () => {
  const guarded = policyFromXml(ADDRESS_POLICY);

  test('no address stays, however deep, unless the policy accepts it', () => {
    let kept = 0;
    fc.assert(
      fc.property(modernDocument, (html) => {
        const addresses = cssIn(scan(html, guarded).cleanHtml).flatMap(addressesIn);
        kept += addresses.length;
        expect(addresses.filter((address) => !/^\/allowed\/\w+$/.test(address))).toEqual([]);
      }),
      runs(250),
    );
    expect(kept).toBeGreaterThan(5);
  });

  test('no excluded part of a selector stays, however deep', () =>
    fc.assert(
      fc.property(
        modernDocument,
        (html) => void expect(cssIn(scan(html, guarded).cleanHtml).join()).not.toContain('.bad'),
      ),
      runs(100),
    ));

  test.each([
    ['hostile documents', hostileDocument],
    ["today's CSS", modernDocument],
  ])(
    'on %s, only what is allowed stays, each loss is marked, and a second scan changes nothing',
    (_, documents) =>
      fc.assert(
        fc.property(documents, policyPlan, fc.boolean(), (html, plan, isGuarded) => {
          const directives = { ...plan.directives, modernCss: true };
          const planned = properties.scanCase(html, { ...plan, directives }, 'documented');
          const scanned = isGuarded
            ? { ...planned, policy: guarded, ...scan(html, guarded, { details: true }) }
            : planned;
          expect([
            ...properties.holdsOnlyWhatIsAllowed(planned),
            ...properties.marksExactlyTheLostWords(scanned),
            ...properties.hasSoundRanges(scanned),
            ...properties.isStable(scanned),
          ]).toEqual([]);
        }),
        runs(100),
      ),
  );

  test('a policy that accepts every address loses only what cannot be judged by setting it', () => {
    const xml = ADDRESS_POLICY.replaceAll('(?!url\\()', '');
    const [before, after] = [xml.replace('value="true"', 'value="false"'), xml].map((each) =>
      policyFromXml(each),
    );
    fc.assert(
      fc.property(modernDocument, (html) => {
        const { cleanHtml, findings } = scan(html, after);
        const lost = (scan(html, before).cleanHtml.match(MARKER) ?? []).filter(
          (word) => !cleanHtml.includes(word),
        );
        for (const offset of lost.map((word) => html.indexOf(word))) {
          const loss = findings.find((each) => isLoss(each) && each.start <= offset && offset < each.end);
          expect(loss?.message).toContain('cannot be judged');
        }
      }),
      runs(100),
    );
  });
});
