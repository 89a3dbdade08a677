import { attributeOf, type XmlAttribute, type XmlElement } from '../../policy/xml';

export const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

/** A stray percent sign, two fragments, brackets, or a colon that does not end a scheme. */
const NOT_A_URI = /%(?![\da-f]{2})|#.*#|(?<!\/\/)\[|\[[^\]]*$|^(?![a-z][a-z\d+.-]*:.)[^/?#]*:/i;

function namespaceOf(prefix: string, element: XmlElement | undefined): string | undefined {
  return element && (attributeOf(element, `xmlns:${prefix}`)?.value ?? namespaceOf(prefix, element.parent));
}

/** What Java makes of an attribute that belongs to XML itself. `other` is for every ordinary name. */
export function judgeXmlAttribute(
  { name, value }: XmlAttribute,
  element: XmlElement,
): 'fine' | 'namespace' | 'unbound' | 'bad-address' | 'other' {
  if (name === 'xmlns') return value === '' ? 'fine' : 'namespace';
  const [prefix = '', local] = name.split(':');
  if (prefix === 'xmlns') return value === '' ? 'other' : 'fine';
  if (local !== 'noNamespaceSchemaLocation' && local !== 'schemaLocation') return 'other';
  if (namespaceOf(prefix, element) !== SCHEMA_INSTANCE) return 'unbound';
  const addresses = local === 'schemaLocation' ? value.split(' ') : [value.trim()];
  return addresses.some((address) => NOT_A_URI.test(address)) ? 'bad-address' : 'fine';
}

/** Whether the attribute is fit for an element that takes any: it declares no namespace and uses none that is undeclared. */
export function isWellNamespaced({ name }: XmlAttribute, element: XmlElement): boolean {
  const [prefix = '', local] = name.split(':');
  if (local === undefined) return name !== 'xmlns';
  return prefix === 'xml' || ![undefined, SCHEMA_INSTANCE].includes(namespaceOf(prefix, element));
}
