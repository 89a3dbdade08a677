// How Java AntiSamy writes each tag, as learnt from its output.
import type { Policy } from '../policy/model';
import type { Element } from '../scan/parse/tree';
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

export function selfClosesInJava(
  { allowedEmptyTags, requireClosingTags }: Policy,
  { name, children }: Element,
): boolean {
  return (
    children.length === 0 &&
    !hugsItsContent(name) &&
    allowedEmptyTags.names.has(name) &&
    !requireClosingTags.names.has(name)
  );
}
