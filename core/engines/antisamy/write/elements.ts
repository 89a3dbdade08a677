// How Java AntiSamy writes each tag, as learnt from its output.
import { byTagName } from '../../../html/by-tag-name';
import { BOOLEAN_ATTRIBUTES } from '../../../html/elements';
import { escapingFor, type Escaping } from '../../../html/escape';
import { decodeReferences } from '../../../html/references';
import type { Element, Node } from '../../../html/tree';
import type { Policy } from '../../../policy/model';
import { codeAt, lengthOf } from '../../../text/strings';
import { words } from '../../../text/words';
import type { Release } from '../versions';

const NO_END_TAG = words('area base basefont br col hr img input isindex link meta param');
const KEEPS_SPACE = words('noscript pre script style textarea');
export interface JavaTag {
  readonly opening: string;
  readonly closing: string | undefined;
  readonly keepsSpace: boolean;
  /** Attributes that are written without their value. */
  readonly flags: ReadonlySet<string> | undefined;
}

export const javaTag = byTagName((name): JavaTag => ({
  opening: `<${name}`,
  closing: NO_END_TAG.has(name) ? undefined : `</${name}>`,
  keepsSpace: KEEPS_SPACE.has(name),
  flags: BOOLEAN_ATTRIBUTES.get(name),
}));

/** Java never puts a line break just inside or after these, where it would show. */
export function hugsItsContent(name: string): boolean {
  return name === 'a' || name === 'td';
}

/** Java's `trim` takes control characters too. */
export function trimAsJava(text: string): string {
  let start = 0;
  let end = lengthOf(text);
  while (start < end && codeAt(text, start) <= 0x20) start++;
  while (end > start && codeAt(text, end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

export function isUrlAttribute(name: string): boolean {
  return name === 'href' || name === 'src';
}

export function readsBackUnescaped(value: string): boolean {
  return !value.includes('&') || decodeReferences(value, true) === value;
}

export function escapingOf({ directives }: Policy, { has }: Release): Escaping {
  const namesLetters = directives.entityEncodeIntlChars || has.lettersAlwaysNamed;
  return escapingFor({ faithful: false, namesLetters, xhtml: false });
}

/** How one scanner of one release writes under one policy. */
export interface JavaLayout {
  readonly policy: Policy;
  readonly release: Release;
  readonly writer: 'html' | 'xhtml' | 'transformer';
  readonly formats: boolean;
  readonly preserveSpace: boolean;
  /** With `formatOutput`, the DOM writer leaves out text that is only whitespace. */
  readonly skipsBlankText: boolean;
  readonly unescapedUrls: boolean;
}

export function layoutOf(policy: Policy, release: Release): JavaLayout {
  const { directives } = policy;
  const { has, scanner } = release;
  const writer = has.transformerWrites ? 'transformer' : directives.useXHTML ? 'xhtml' : 'html';
  const formats = directives.formatOutput && !has.transformerWrites;
  const preserveSpace = directives.preserveSpace || has.spaceAlwaysKept;
  const skipsBlankText = scanner === 'dom' && formats && !preserveSpace;
  const unescapedUrls = writer === 'html' && has.urlsUnescaped;
  return { policy, release, writer, formats, preserveSpace, skipsBlankText, unescapedUrls };
}

export function isBlankInJava(node: Node): boolean {
  if (node.kind !== 'text' || node.form === 'cdata') return false;
  return node.isBlank || (codeAt(node.data, 0) <= 0x20 && !/[^\0- ]/.test(node.data));
}

/** Java allows an empty `head`, whatever the policy lists. */
export function mayBeEmpty(policy: Policy, name: string): boolean {
  return name === 'head' || policy.allowedEmptyTags.names.has(name);
}

export function selfClosesInJava(
  { policy, release, writer, skipsBlankText }: JavaLayout,
  { name, children }: Element,
  inKeptSpace: boolean,
): boolean {
  if (children.length > 0 && !(skipsBlankText && children.every(isBlankInJava))) return false;
  if (writer !== 'xhtml' && release.has.htmlNeverSelfCloses) return false;
  if (writer === 'xhtml' && release.scanner === 'dom' && children.length === 0) {
    if (NO_END_TAG.has(name) || (release.has.xhtmlSelfClosesAnyTag && !hugsItsContent(name))) return true;
  }
  if (!mayBeEmpty(policy, name) || policy.requireClosingTags.names.has(name) || hugsItsContent(name))
    return false;
  return children.length === 0 || (!inKeptSpace && !KEEPS_SPACE.has(name));
}
