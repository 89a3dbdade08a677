import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

export type Resolver = (host: string) => Promise<readonly string[]>;

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
const RANGE_NAMES: Readonly<Record<string, string>> = {
  loopback: 'loopback',
  private: 'private',
  uniqueLocal: 'private',
  carrierGradeNat: 'private',
  linkLocal: 'link-local',
};

/** The kind of address, such as "loopback", or undefined for one on the public internet. */
export function restrictedKind(address: string): string | undefined {
  if (!isIP(address) || !ipaddr.isValid(address)) return 'malformed';
  const parsed = ipaddr.process(address);
  const range = parsed.range();
  if (range === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6))) return undefined;
  return RANGE_NAMES[range] ?? 'reserved';
}

/** An entry is a host name or an address, with a port if it is to count for that port only. */
export function isListed(url: URL, allowedHosts: readonly string[]): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return allowedHosts.some((entry) => {
    const host = isIP(entry) === 6 ? `[${entry}]` : entry.trim();
    if (!URL.canParse(`http://${host}`)) return false;
    return (
      new URL(`http://${host}`).hostname === url.hostname && (/:(\d+)$/.exec(host)?.[1] ?? port) === port
    );
  });
}

/** The addresses that a URL may be fetched from. Rejects with the reason if there are none. It dials nothing. */
export async function permittedAddresses(
  url: URL,
  allowedHosts: readonly string[],
  resolve: Resolver,
): Promise<readonly string[]> {
  if (url.protocol !== 'http:' && url.protocol !== 'https:')
    throw new Error('only http and https are fetched');
  if (url.username || url.password) throw new Error('an address with a user name or password is not fetched');
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const addresses = isIP(host) ? [host] : await resolve(host).catch(() => []);
  if (addresses.length === 0) throw new Error(`the host ${host} was not found`);
  if (isListed(url, allowedHosts)) return addresses;
  // One bad answer refuses them all, since the connection could fall back to it.
  const kind = addresses.map(restrictedKind).find(Boolean);
  if (kind) throw new Error(`${host} has a ${kind} address and is not among the allowed hosts`);
  return addresses;
}
