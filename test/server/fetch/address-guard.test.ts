// Nothing here opens a connection or asks a real resolver: the guard only compares addresses.
import { expect, test } from 'vitest';
import { isListed, permittedAddresses, restrictedKind } from '../../../server/fetch/address-guard';

const PUBLIC = '93.184.215.14';
const answering =
  (...addresses: string[]) =>
  async () =>
    addresses;
const guard = (url: string, resolve = answering(), hosts: string[] = []) =>
  permittedAddresses(new URL(url), hosts, resolve);

test.each([
  ['loopback', ['127.0.0.1', '127.9.9.9', '::1', '::ffff:127.0.0.1', '::ffff:7f00:1']],
  ['private', ['10.0.0.1', '172.31.255.255', '192.168.1.1', '100.64.0.1', 'fd00::1', '::ffff:10.0.0.1']],
  ['link-local', ['169.254.1.1', 'fe80::1', 'fe80::1%eth0']],
  [
    'reserved',
    ['0.0.0.0', '::', '224.0.0.1', '255.255.255.255', '64:ff9b::a00:1', '2002:a00:1::', '::a00:1', 'fec0::1'],
  ],
  ['malformed', ['', 'host', '0x7f.1']],
  [undefined, [PUBLIC, '172.32.0.1', '2606:2800:21f::1']],
])('addresses that are %s', (kind, addresses) => {
  expect(addresses.map(restrictedKind)).toEqual(addresses.map(() => kind));
});

test.each(['http://2130706433/', 'http://0x7f.1/', 'http://127.1/', 'http://[::ffff:127.0.0.1]/'])(
  '%s is loopback in disguise',
  async (url) => {
    await expect(guard(url)).rejects.toThrow('has a loopback address');
  },
);

test('a name is judged by all that it resolves to', async () => {
  expect(await guard('https://cdn.test/', answering(PUBLIC))).toEqual([PUBLIC]);
  await expect(guard('https://cdn.test/', answering(PUBLIC, '10.0.0.1'))).rejects.toThrow(
    'has a private address',
  );
  await expect(guard('https://cdn.test/', () => Promise.reject(new Error()))).rejects.toThrow(
    'was not found',
  );
  expect(await guard('https://cdn.test/', answering('10.0.0.1'), ['cdn.test'])).toEqual(['10.0.0.1']);
});

test.each([
  ['ftp://cdn.test/', 'only http and https'],
  ['data:text/css,a{}', 'only http and https'],
  ['http://user:word@cdn.test/', 'user name or password'],
])('%s is refused, listed or not', async (url, cause) => {
  await expect(guard(url, answering(PUBLIC), ['cdn.test'])).rejects.toThrow(cause);
});

test.each([
  ['CDN.test', 'http://cdn.test:8080/', true],
  ['cdn.test:80', 'http://cdn.test/', true],
  ['cdn.test:80', 'https://cdn.test/', false],
  ['cdn.test', 'http://a.cdn.test/', false],
  ['::1', 'http://[::1]:81/', true],
  ['', 'http://cdn.test/', false],
])('the entry %j lists %s: %s', (entry, url, listed) => {
  expect(isListed(new URL(url), [entry])).toBe(listed);
});
