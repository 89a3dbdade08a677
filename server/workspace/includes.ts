import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const NETWORK = { failure: 'an include is read only from a file, never from the network' };

/** The file that an `href` names. Java reads it as a URL relative to the including policy. */
export function locateInclude(href: string, fromFile: string): { file: string } | { failure: string } {
  const path = href.trim().replaceAll('\\', '/');
  const isDrivePath = /^[a-z]:\//i.test(path);
  if (!isAbsolute(fromFile)) {
    return { failure: 'the including policy is not a file, so there is no folder to look in' };
  }
  try {
    const escaped = path.replace(/%(?![\da-f]{2})/gi, '%25');
    const base = pathToFileURL(fromFile);
    const url = new URL(isDrivePath ? `file:///${escaped}` : escaped, base);
    // A path that starts with two slashes is a network share on Windows.
    if (url.protocol !== 'file:' || url.host !== base.host || url.pathname.startsWith('//')) return NETWORK;
    return { file: fileURLToPath(url) };
  } catch {
    return { failure: 'it is not a file path' };
  }
}
