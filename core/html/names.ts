// Tag and attribute names are compared and looked up at every step of a scan. As the engine's own
// unique strings they compare by address and hash once, where a fresh slice does both letter by letter.
const SLOTS = 1024;
const LONGEST = 32;
const known: string[] = new Array<string>(SLOTS).fill('');

export function nextHash(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) | 0;
}

/** The text between the offsets. `hash` is `nextHash` over its characters. */
export function uniqueName(html: string, start: number, end: number, hash: number): string {
  const slot = (hash ^ (hash >>> 10)) & (SLOTS - 1);
  const candidate = known[slot] ?? '';
  if (candidate.length === end - start && standsAt(html, start, candidate)) return candidate;
  const name = html.slice(start, end);
  // Using a string as a key is what makes it unique.
  return name.length > LONGEST ? name : (known[slot] = Object.keys({ [name]: 0 })[0] ?? name);
}

function standsAt(html: string, start: number, name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    if (html.charCodeAt(start + index) !== name.charCodeAt(index)) return false;
  }
  return true;
}
