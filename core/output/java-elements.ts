// How Java AntiSamy writes each tag, as learnt from its output.
import { MODES } from '../modes';
import type { Policy } from '../policy/model';
import type { Element, Node } from '../scan/parse/tree';
import { words } from '../text/words';
import { byTagName } from './by-tag-name';

const NO_END_TAG = words('area base basefont br col hr img input isindex link meta param');
const KEEPS_SPACE = words('noscript pre script style textarea');
const FLAGS = new Map(
  Object.entries({
    button: 'disabled',
    dir: 'compact',
    dl: 'compact',
    frame: 'noresize',
    hr: 'noshade',
    image: 'ismap',
    input: 'checked disabled readonly',
    menu: 'compact',
    object: 'declare',
    ol: 'compact',
    optgroup: 'disabled',
    option: 'disabled selected',
    script: 'defer',
    select: 'disabled multiple',
    td: 'nowrap',
    textarea: 'disabled readonly',
    th: 'nowrap',
    ul: 'compact',
  }).map(([tag, names]) => [tag, words(names)]),
);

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
  flags: FLAGS.get(name),
}));

/** Java never puts a line break just inside or after these, where it would show. */
export function hugsItsContent(name: string): boolean {
  return name === 'a' || name === 'td';
}

/** Java's `trim` takes control characters too. */
export function trimAsJava(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

/** With `formatOutput`, the DOM writer leaves out text that is only whitespace. */
export function skipsBlankText({ mode, directives }: Policy): boolean {
  return MODES[mode].formattingDropsBlankText && directives.formatOutput && !directives.preserveSpace;
}

export function isBlankInJava(node: Node): boolean {
  return node.kind === 'text' && node.form !== 'cdata' && !/[^\0- ]/.test(node.data);
}

/** Java allows an empty `head`, whatever the policy lists. */
export function mayBeEmpty(policy: Policy, name: string): boolean {
  return name === 'head' || policy.allowedEmptyTags.names.has(name);
}

export function selfClosesInJava(policy: Policy, { name, children }: Element, inKeptSpace: boolean): boolean {
  if (children.length > 0 && !MODES[policy.mode].formattingDropsBlankText) return false;
  if (!mayBeEmpty(policy, name) || policy.requireClosingTags.names.has(name) || hugsItsContent(name))
    return false;
  return (
    children.length === 0 ||
    (!inKeptSpace && !KEEPS_SPACE.has(name) && skipsBlankText(policy) && children.every(isBlankInJava))
  );
}
