// Tags and attributes that change nothing on a screen. Whatever is not named here may.
import type { Attribute, StartTag } from '../../html/tree';
import { words } from '../../text/words';
import { isIdleCss } from './idle-css';
import type { Page } from './page';

/** A browser implies these when they are missing. */
const IMPLIED = words('html head body');
const TEXT_STYLES = words('b em font i strong');
const IDLE_WHEN_BLANK = words('align bgcolor class height id title valign width');
const FOR_PROGRAMS = /^(?:xmlns(?::|$)|(?:o|v|w|x|m|st\d):|data-|item(?:prop|scope|type|id|ref)$)/;
/** What Word notes on a content control, `<w:sdt>`. Its `title` is the control's name. */
const OF_CONTENT_CONTROL =
  words(`bibliography buildingblocklist calendar calendartype checkbox checkboxfontchecked checkboxfontunchecked
  checkboxischecked checkboxvaluechecked checkboxvalueunchecked citation combobox contentlocked datavalue date dateformat
  displayaspicture docpart docpartcategory docpartgallery docparttype docpartunique dropdown equation group lastvalue
  listvalue maptodatetime multiline prefixmappings sdtdocpart sdtlocked sdttag showingplchdr storeitemid temporary text
  title xpath`);
const SHOWN_LINK = /stylesheet|icon/i;
const SHOWN_META = /viewport|color|refresh|format-detection|security-policy|default-style/i;

const valueOf = ({ attributes }: StartTag, wanted: string): string =>
  attributes.find(({ name }) => name === wanted)?.value ?? '';

/** Such as Word's `<o:p>`. A browser knows none, and treats each as a `<span>`. */
const hasPrefix = (name: string): boolean => name.includes(':');

function isNoteForPrograms(tag: StartTag): boolean {
  if (tag.name === 'link') return !SHOWN_LINK.test(valueOf(tag, 'rel'));
  return tag.name === 'meta' && !SHOWN_META.test(`${valueOf(tag, 'name')} ${valueOf(tag, 'http-equiv')}`);
}

export function isIdleAttribute(page: Page, tag: StartTag, attribute: Attribute): boolean {
  const { name, value } = attribute;
  if (isNoteForPrograms(tag)) return true;
  // A browser reads only the first of a name.
  if (tag.attributes.find((other) => other.name === name) !== attribute) return true;
  if (name === 'style') return isIdleCss(value);
  if (IDLE_WHEN_BLANK.has(name) && value === '') return true;
  // The site that shows the content may style any class but Word's own.
  if (name === 'class') return value.split(/\s+/).every((one) => /^Mso/.test(one) && !page.styles(one));
  if (name === 'lang' || name === 'xml:lang') return !page.dependsOnLanguage;
  if (name === 'dir') return !page.mayRunRightToLeft && !page.styles(name);
  const isOfWord = tag.name === 'w:sdt' || tag.name === 'w:listitem';
  if (isOfWord && name === 'id') return /^-?\d+$/.test(value) && !page.mayNameNumber;
  return (FOR_PROGRAMS.test(name) || (isOfWord && OF_CONTENT_CONTROL.has(name))) && !page.styles(name);
}

/** `isEmpty` says that the element holds nothing that is shown. */
export function isIdleTagName(page: Page, name: string, isEmpty: boolean): boolean {
  if (IMPLIED.has(name) || (isEmpty && (name === 'title' || name === 'style'))) return true;
  const isPlain = hasPrefix(name) || name === 'span' || (isEmpty && TEXT_STYLES.has(name));
  return isPlain && !page.stylesByPosition && !page.stylesTag(name);
}

export function isIdleTag(page: Page, tag: StartTag, isEmpty: boolean): boolean {
  if (isNoteForPrograms(tag)) return true;
  const isIdle = (attribute: Attribute): boolean =>
    (isEmpty && attribute.name === 'lang') || tag.name === 'style' || isIdleAttribute(page, tag, attribute);
  return isIdleTagName(page, tag.name, isEmpty) && tag.attributes.every(isIdle);
}
