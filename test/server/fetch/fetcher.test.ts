// Every address here, refused ones too, leads to the test's own loopback server.
import type { RequestListener } from 'node:http';
import { expect, test } from 'vitest';
import { createFetcher } from '../../../server/fetch/fetcher';
import { dripping, endless, redirect, serve, silent, stylesheet } from '../../support/loopback';

const PATIENT = { timeoutMs: 20_000 };
const toLoopback = async () => ['127.0.0.1'];

test("follows a redirect and decodes by the reply's charset", async () => {
  const { origin, host } = await serve({
    '/a.css': redirect('b.css'),
    '/b.css': stylesheet(Buffer.from('/* é */', 'latin1'), 'Text/CSS; charset=ISO-8859-1'),
  });
  expect(await createFetcher({ allowedHosts: [host] })(`${origin}/a.css`, PATIENT)).toBe('/* é */');
});

test.each([
  ['the reply before @charset', '@charset "koi8-r";\xe9', 'charset=latin1', 'é'],
  ['the reply, though the bytes would pass for UTF-8', '\xc3\xa9', 'charset="latin1"', 'Ã©'],
  ['a byte-order mark before the reply', '\xef\xbb\xbf\xc3\xa9', 'charset=latin1', 'é'],
  ['@charset when the reply names nothing known', '@charset "koi8-r";\xe9', 'charset=he-x', 'И'],
  ['UTF-8 when @charset names nothing known', '@charset "he-x";\xc3\xa9', 'x="charset=latin1"', 'é'],
  ['UTF-8 when @charset says UTF-16', '@charset "utf-16";\xc3\xa9', '', 'é'],
  ['UTF-16 when the reply does', '\xe9\0', 'charset=utf-16', 'é'],
])('believes %s', async (_rule, bytes, parameter, text) => {
  const reply = stylesheet(Buffer.from(bytes, 'latin1'), `text/css; ${parameter}`);
  const { origin, host } = await serve({ '/a.css': reply });
  const css = await createFetcher({ allowedHosts: [host] })(`${origin}/a.css`, PATIENT);
  expect(css.replace(/^@charset.*;/, '')).toBe(text);
});

const cutShort: RequestListener = (_request, response) => {
  response
    .writeHead(200, { 'content-type': 'text/css', 'content-length': 100 })
    .write('a{', () => response.destroy());
};

test.each([
  ['a silent server', silent, 50, 'no complete reply within 50 ms'],
  ['a dripping reply', dripping, 50, 'no complete reply within 50 ms'],
  ['an endless reply', endless, 20_000, 'over the limit of 1,000,000 bytes'],
  ['a reply cut short', cutShort, 20_000, 'cut short'],
  ['a loop', redirect('/a.css'), 20_000, 'redirects more than 5 times'],
  ['a missing file', redirect('/gone.css'), 20_000, 'status 404'],
  ['a redirect to another scheme', redirect('data:text/css,a{}'), 20_000, 'only http and https'],
  ['a page', stylesheet('<p>', 'text/html'), 20_000, 'not CSS: its type is "text/html"'],
  ['bytes in doubt', stylesheet(Buffer.from('é', 'latin1')), 20_000, 'not UTF-8'],
])('names the cause for %s', async (_name, route, timeoutMs, cause) => {
  const { origin, host } = await serve({ '/a.css': route });
  await expect(createFetcher({ allowedHosts: [host] })(`${origin}/a.css`, { timeoutMs })).rejects.toThrow(
    cause,
  );
});

test('the deadline covers the name look-up', async () => {
  const fetch = createFetcher({ resolve: () => new Promise(() => undefined) });
  await expect(fetch('http://cdn.test/a.css', { timeoutMs: 10 })).rejects.toThrow('within 10 ms');
});

test('loopback is not dialled unless it is listed, by address or by name', async () => {
  const { origin, port, requests } = await serve({});
  const fetch = createFetcher({ resolve: toLoopback });
  await expect(fetch(`${origin}/a.css`, PATIENT)).rejects.toThrow('has a loopback address');
  await expect(fetch(`http://cdn.test:${port}/a.css`, PATIENT)).rejects.toThrow('has a loopback address');
  expect(requests).toEqual([]);
});

test('each redirect is guarded, and must pass the policy', async () => {
  const inner = await serve({});
  const outer = await serve({ '/a.css': redirect(`${inner.origin}/b.css`) });
  const url = `${outer.origin}/a.css`;
  await expect(createFetcher({ allowedHosts: [outer.host] })(url, PATIENT)).rejects.toThrow(
    'has a loopback address',
  );
  const refusing = { ...PATIENT, accepts: () => false };
  await expect(createFetcher({ allowedHosts: ['127.0.0.1'] })(url, refusing)).rejects.toThrow(
    'which the policy refuses',
  );
  expect(inner.requests).toEqual([]);
});

test('the connection goes to the address that the guard saw, after one look-up', async () => {
  const { port } = await serve({
    '/a.css': (request, response) => stylesheet(request.headers.host!)(request, response),
  });
  let lookUps = 0;
  const resolve = () => (lookUps++, toLoopback());
  expect(
    await createFetcher({ allowedHosts: ['cdn.test'], resolve })(`http://cdn.test:${port}/a.css`, PATIENT),
  ).toBe(`cdn.test:${port}`);
  expect(lookUps).toBe(1);
});
