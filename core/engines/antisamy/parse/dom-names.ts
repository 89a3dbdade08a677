// The DOM scanner's tree is an XML document, which takes only XML names.
import { byTagName } from '../../../html/by-tag-name';
import type { Attribute, Dropped, Element, NameAndValue } from '../../../html/tree';
import { quote } from '../../../text/quote';
import { notInLater, type HtmlFlags } from './flags';

const XML_NAME = /^[\p{L}_:][\p{L}\p{M}\p{Nd}_:.\u00b7-]*$/u;

const isXmlName = byTagName((name) => XML_NAME.test(name));

const hasXmlName = ({ name }: NameAndValue): boolean => isXmlName(name);

export function hasOnlyXmlNames({ shared, namesAndValues }: Element): boolean {
  if (!shared) return namesAndValues.every(hasXmlName);
  return (shared.parsing ??= namesAndValues.every(hasXmlName)) as boolean;
}

/** The attributes that reach the policy. The others are added to `dropped`, if it is given. */
export function withXmlNames(
  attributes: readonly Attribute[],
  { oddAttributeNameThrows: throws }: HtmlFlags,
  dropped: Dropped[] | undefined,
): readonly Attribute[] {
  const outcome = throws
    ? `Java would throw ScanException. ${notInLater('oddAttributeNameThrows')}`
    : 'Java drops it whatever the policy says.';
  for (const { name, start, end } of attributes.filter((attribute) => !hasXmlName(attribute))) {
    const message = `${quote(name)} is removed: it is no valid attribute name, so ${outcome}`;
    dropped?.push({ what: 'skipped', start, end, name: 'invalid attribute', message, throws });
  }
  return attributes.filter(hasXmlName);
}
