import { describe, expect, test } from 'vitest';
import { scan } from '../../core/scan';
import { scanWithImports, type FetchLimits } from '../../core/scan-with-imports';
import { ANTISAMY_MODES } from '../support/modes';
import { policyOf, tagRules, type PolicyParts } from '../support/policies';
import { oneLine, OPEN_CSS } from './judge/css/support';

const SITE = 'https://example.com/';

describe.each(ANTISAMY_MODES)('in %s', (mode) => {
  const policyWith = (directives: PolicyParts['directives']) =>
    policyOf(
      {
        ...OPEN_CSS,
        regexps: `${OPEN_CSS.regexps}<regexp name="offsiteURL" value="\\w+://example\\.com/.*"/>`,
        tags: tagRules('style') + tagRules('div', 'remove'),
        directives: {
          embedStyleSheets: true,
          maxStyleSheetImports: 5,
          omitDoctypeDeclaration: true,
          ...directives,
        },
      },
      mode,
    );
  const importing = (...names: string[]) =>
    `<style>${names.map((name) => `@import "${SITE}${name}"; `).join('')}o{}</style>`;

  async function embed(html: string, files: Record<string, string>, directives = {}) {
    const fetched: string[] = [];
    let limits: FetchLimits | undefined;
    const { cleanHtml, findings } = await scanWithImports(
      html,
      policyWith(directives),
      async (url, given) => {
        fetched.push(url.replace(SITE, ''));
        limits = given;
        return files[fetched.at(-1)!] ?? Promise.reject(new Error('the server answered with status 404'));
      },
    );
    const css = oneLine(cleanHtml).replace(/<\/?style>/g, '');
    return { css, findings, fetched, limits, messages: findings.map(({ message }) => message).join('\n') };
  }

  test('an import is cleaned and put in its place, and its losses are marked on it', async () => {
    const html = importing('a.css');
    const { css, findings } = await embed(html, { 'a.css': '\ufeffp{a:b;z:c;z:d}\r\n.bad{}' });
    expect(css).toBe('p {a: b;}o {}');
    expect(findings.map(({ code, start, end }) => [code, html.slice(start, end)])).toEqual([
      ['css-property-not-allowed', `@import "${SITE}a.css";`],
      ['css-selector-not-allowed', `@import "${SITE}a.css";`],
    ]);
    expect(findings[0].message).toMatch(/^In https:\/\/example.com\/a.css: z is removed/);
  });

  test('an import keeps its media query, and is not fetched if the policy refuses that', async () => {
    const html = `<style>@import "${SITE}a.css" print; @import "${SITE}b.css" all and (y); o{}</style>`;
    const result = await embed(html, { 'a.css': 'p{}' });
    expect(result).toMatchObject({ css: '@media print {p {}}o {}', fetched: ['a.css'] });
    expect(result.messages).toContain('_mediafeature_y');
  });

  test('nested imports are relative to their stylesheet, and a loop ends', async () => {
    const files = { 'x/a.css': '@import "b.css"; a{}', 'x/b.css': '@import url(../x/a.css); b{}' };
    const result = await embed(importing('x/a.css'), files);
    expect(result).toMatchObject({ css: 'b {}a {}o {}', fetched: ['x/a.css', 'x/b.css'] });
    expect(result.messages).toContain('the imports form a loop');
  });

  test('a stylesheet is fetched and embedded once', async () => {
    const result = await embed(importing('a.css') + importing('a.css'), { 'a.css': 'a{}' });
    expect(result).toMatchObject({ css: 'a {}o {}o {}', fetched: ['a.css'] });
    expect(result.messages).toContain('embedded already');
  });

  test('maxStyleSheetImports counts nested imports too', async () => {
    const files = { 'a.css': '@import "c.css"; a{}', 'b.css': 'b{}', 'c.css': 'c{}' };
    const result = await embed(importing('a.css', 'b.css'), files, { maxStyleSheetImports: 2 });
    expect(result).toMatchObject({ css: 'a {}b {}o {}', fetched: ['a.css', 'b.css'] });
    expect(result.messages).toContain('maxStyleSheetImports allows only 2');
  });

  test.each([
    ['missing', undefined, 'status 404'],
    ['too large', ' '.repeat(1001), 'maxInputSize'],
    ['too deep', 'p{'.repeat(100), 'levels deep'],
  ])('a stylesheet that is %s costs that import only', async (_, text, cause) => {
    const files = { 'b.css': 'b{}', ...(text && { 'a.css': text }) };
    const result = await embed(importing('a.css', 'b.css'), files, { maxInputSize: 1000 });
    expect(result).toMatchObject({ css: 'b {}o {}', findings: [{ code: 'css-import-removed' }] });
    expect(result.messages).toContain(cause);
  });

  test('imported text cannot end the style element', async () => {
    const result = await embed(importing('a.css'), { 'a.css': 'p{a:"</style><b> x"}' });
    expect(result).toMatchObject({ css: 'p {}o {}', findings: [{ code: 'browser-would-misread' }] });
  });

  test.each([
    'a.css',
    '//example.com/a.css',
    'ftp://example.com/a.css',
    'https://example.org/a.css',
    `${SITE}\\61.css`,
  ])('%s is never fetched', async (url) => {
    const result = await embed(`<style>@import "${url}"; o{}</style>`, {});
    expect(result).toMatchObject({ css: 'o {}', fetched: [], findings: [{ code: 'css-import-removed' }] });
  });

  test('nothing is fetched without the directive, or for an element that goes', async () => {
    expect((await embed(importing('a.css'), {}, { embedStyleSheets: false })).fetched).toEqual([]);
    expect((await embed(`<div>${importing('a.css')}</div>`, {})).fetched).toEqual([]);
  });

  test("the fetcher gets the timeout, and the policy's test for redirects", async () => {
    const { limits } = await embed(importing('a.css'), {}, { connectionTimeout: 250 });
    expect(limits?.timeoutMs).toBe(250);
    expect([SITE, 'https://example.org/', 'ftp://example.com/'].map(limits!.accepts!)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('a plain scan says that the import was not fetched', () => {
    expect(scan(importing('a.css'), policyWith({})).findings[0].message).toContain('not fetched');
  });
});
