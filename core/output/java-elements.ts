// How Java AntiSamy writes each tag, as learnt from its output.
import { MODES } from '../modes';
import type { Policy } from '../policy/model';
import type { Element, Node } from '../scan/parse/tree';
import { words } from '../text/words';

export const NO_END_TAG = words('area base basefont br col hr img input isindex link meta param');
export const KEEPS_SPACE = words('noscript pre script style textarea');

/** Attributes that are written without their value. */
const FLAGS: Readonly<Record<string, ReadonlySet<string>>> = {
  checked: words('input'),
  compact: words('dir dl menu ol ul'),
  declare: words('object'),
  defer: words('script'),
  disabled: words('button input optgroup option select textarea'),
  ismap: words('image'),
  multiple: words('select'),
  noresize: words('frame'),
  noshade: words('hr'),
  nowrap: words('td th'),
  readonly: words('input textarea'),
  selected: words('option'),
};
const FLAG_TAGS = new Map(Object.entries(FLAGS));

export function isFlag(tag: string, attribute: string): boolean {
  return FLAG_TAGS.get(attribute)?.has(tag) === true;
}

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
  return node.kind === 'text' && node.form !== 'cdata' && trimAsJava(node.data) === '';
}

/** Java allows an empty `head`, whatever the policy lists. */
export function mayBeEmpty(policy: Policy, name: string): boolean {
  return name === 'head' || policy.allowedEmptyTags.names.has(name);
}

export function selfClosesInJava(policy: Policy, { name, children }: Element, inKeptSpace: boolean): boolean {
  if (!mayBeEmpty(policy, name) || policy.requireClosingTags.names.has(name) || hugsItsContent(name))
    return false;
  return (
    children.length === 0 ||
    (!inKeptSpace && !KEEPS_SPACE.has(name) && skipsBlankText(policy) && children.every(isBlankInJava))
  );
}
