import { attributeOf, type XmlAttribute, type XmlElement } from '../xml';

export const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** Of the names that XML allows, those with at most one colon, and a name's start after it. */
const QUALIFIED_NAME = /^[^:]+(?::[^:\d.\u00b7\p{M}\u203f\u2040-][^:]*)?$/u;

/** A stray percent sign, two fragments, brackets, or a colon that does not end a scheme. */
const NOT_A_URI = /%(?![\da-f]{2})|#.*#|(?<!\/\/)\[|\[[^\]]*$|^(?![a-z][a-z\d+.-]*:.)[^/?#]*:/i;

function namespaceOf(prefix: string, element: XmlElement | undefined): string | undefined {
  return element && (attributeOf(element, `xmlns:${prefix}`)?.value ?? namespaceOf(prefix, element.parent));
}

/** Whether the attribute breaks a rule of Namespaces in XML, which no element may. */
function isIllegal({ name, value }: XmlAttribute, element: XmlElement): boolean {
  if (!name.includes(':')) return false;
  if (!QUALIFIED_NAME.test(name)) return true;
  const [prefix = '', local] = name.split(':');
  if (prefix === 'xmlns')
    return local === 'xmlns' || value === XMLNS_NAMESPACE || (local === 'xml') !== (value === XML_NAMESPACE);
  const namespace = namespaceOf(prefix, element);
  const isTheSame = (other: XmlAttribute): boolean =>
    other.name.endsWith(`:${local}`) && namespaceOf(other.name.split(':')[0] ?? '', element) === namespace;
  return namespace !== undefined && element.attributes.find(isTheSame)?.name !== name;
}

/** What Java makes of an attribute that belongs to XML itself. `other` is for every ordinary name. */
export function judgeXmlAttribute(
  attribute: XmlAttribute,
  element: XmlElement,
): 'fine' | 'illegal' | 'namespace' | 'unbound' | 'bad-address' | 'other' {
  const { name, value } = attribute;
  if (isIllegal(attribute, element)) return 'illegal';
  if (name === 'xmlns') return value === '' ? 'fine' : 'namespace';
  const [prefix = '', local] = name.split(':');
  if (prefix === 'xmlns') return value === '' ? 'other' : 'fine';
  if (local !== 'noNamespaceSchemaLocation' && local !== 'schemaLocation') return 'other';
  if (namespaceOf(prefix, element) !== SCHEMA_INSTANCE) return 'unbound';
  const addresses = local === 'schemaLocation' ? value.split(' ') : [value.trim()];
  return addresses.some((address) => NOT_A_URI.test(address)) ? 'bad-address' : 'fine';
}

/** Whether the attribute is fit for an element that takes any: it declares no namespace and uses none that is undeclared. */
export function isWellNamespaced(attribute: XmlAttribute, element: XmlElement): boolean {
  const { name } = attribute;
  if (isIllegal(attribute, element)) return false;
  const [prefix = '', local] = name.split(':');
  if (local === undefined) return name !== 'xmlns';
  return prefix === 'xml' || ![undefined, SCHEMA_INSTANCE].includes(namespaceOf(prefix, element));
}

/** Whether the attribute's name is legal, and its prefix, if it has one, is declared. */
export function isBoundToNamespace(attribute: XmlAttribute, element: XmlElement): boolean {
  const [prefix = '', local] = attribute.name.split(':');
  return (
    !isIllegal(attribute, element) &&
    (local === undefined || prefix === 'xml' || namespaceOf(prefix, element) !== undefined)
  );
}
