import { expect, test } from 'vitest';
import { dripping, endless, redirect, serve, stylesheet } from '../../support/loopback';
import { policyXml, tagRules } from '../../support/policies';
import { antisamy, project } from './run';

const embedding = (embedStyleSheets: boolean) =>
  project({
    'policy.xml': policyXml({
      directives: { embedStyleSheets, maxStyleSheetImports: 9, connectionTimeout: 1500 },
      regexps:
        '<regexp name="offsiteURL" value="http://127.0.0.1:.*"/><regexp name="onsiteURL" value="/.*"/><regexp name="cssElementSelector" value="[a-z]+"/><regexp name="cssElementExclusion" value=""/>',
      tags: tagRules('style'),
      css: '<property name="color"><literal-list><literal value="red"/></literal-list></property>',
    }),
  });

const importing = (origin: string, ...names: string[]) =>
  `<style>${names.map((name) => `@import url("${origin}/${name}");\n`).join('')}b { color: red }</style>`;

test('an import that fails costs that import only, and is reported', async () => {
  const { origin, host } = await serve({
    '/good': stylesheet('p { color: red; position: fixed }'),
    '/slow': dripping,
    '/endless': endless,
    '/loop': redirect('/loop'),
    '/page': stylesheet('i { color: red }', 'text/html'),
  });
  const input = importing(origin, 'slow', 'endless', 'loop', 'page', 'gone', 'good');
  const { status, stdout, stderr } = await antisamy(
    embedding(true),
    `sanitize --fetch-imports --allow-host ${host}`,
    { input },
  );
  expect(status).toBe(0);
  expect(stdout.replace(/\s|;/g, '')).toBe('<style>p{color:red}b{color:red}</style>');
  expect(stderr.trim().split('\n')).toEqual(
    [
      /:1: .*within 1500 ms/,
      /:2: .*over the limit/,
      /:3: .*redirects more than/,
      /:4: .*not CSS/,
      /:5: .*status 404/,
    ].map((cause) => expect.stringMatching(cause)),
  );
});

test.each([
  ['the flag', true, 'sanitize', /not fetched/],
  [
    'the directive',
    false,
    'sanitize --fetch-imports --allow-host 127.0.0.1',
    /does not set embedStyleSheets/,
  ],
  ['the host in the list', true, 'sanitize --fetch-imports', /loopback address/],
])('nothing is fetched without %s', async (_missing, directive, line, cause) => {
  const { origin, requests } = await serve({});
  const { stdout, stderr } = await antisamy(embedding(directive), line, { input: importing(origin, 'good') });
  expect(stdout).not.toContain('@import');
  expect(stderr).toMatch(cause);
  expect(requests).toEqual([]);
});
