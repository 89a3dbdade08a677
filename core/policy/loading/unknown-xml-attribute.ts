import { excerpt, quote } from '../../text/quote';
import type { PolicyCheck, Problem } from '../checks/check';
import { fix } from '../checks/fixes';
import { didYouMean, nearest, rejects } from '../checks/wording';
import { severityIn } from '../checks/run-checks';
import { itemKindOf } from '../kinds';
import type { Traits } from '../traits';
import { removeAttribute, replaceIn, setAttribute } from '../edits';
import { GRAMMAR, ROOT } from '../grammar';
import { attributeOf, placeOf, type XmlAttribute, type XmlElement } from '../xml';
import { isBoundToNamespace, isWellNamespaced, judgeXmlAttribute, SCHEMA_INSTANCE } from './namespaces';

/** The absent attribute that an unknown one was meant to be. */
export function intendedAttribute(element: XmlElement, { name }: XmlAttribute): string | undefined {
  const known = element.kind ? GRAMMAR[element.kind].attributes.map((attribute) => attribute.name) : [];
  if (known.includes(name)) return undefined;
  const absent = known.filter((candidate) => !attributeOf(element, candidate));
  // <literal> has a value and <shorthand> a name, and authors mix them up.
  const isMixedUp = known.length === 1 && (name === 'name' || name === 'value');
  return isMixedUp ? absent[0] : nearest(name, absent);
}

/** Binding goes by an attribute's local name, and looks at none on a section or list of items. */
function isBindable(element: XmlElement, attribute: XmlAttribute): boolean {
  const { name, value } = attribute;
  if (name === 'xmlns') return true;
  if (name.startsWith('xmlns:')) return value !== '' && judgeXmlAttribute(attribute, element) === 'fine';
  if (!isBoundToNamespace(attribute, element)) return false;
  const { kind = ROOT } = element;
  if (kind === ROOT) return /(?:^|:)noNamespaceSchemaLocation$/.test(name);
  if (kind === 'property') return name === 'onInvalid';
  return kind === 'encoded-tag' || itemKindOf(kind) !== undefined;
}

function isAllowed(element: XmlElement, attribute: XmlAttribute, { policyReader }: Traits): boolean {
  const grammar = element.kind && GRAMMAR[element.kind];
  if (!grammar || grammar.attributes.some(({ name }) => name === attribute.name)) return true;
  if (policyReader === 'search') return !intendedAttribute(element, attribute);
  if (policyReader === 'binding') return isBindable(element, attribute);
  if (grammar.content === 'anything' && isWellNamespaced(attribute, element)) return true;
  return judgeXmlAttribute(attribute, element) === 'fine';
}

function describe(
  element: XmlElement,
  attribute: XmlAttribute,
  intended: string | undefined,
  traits: Traits,
): Problem {
  const { name, nameSpan, value } = attribute;
  const verdict = judgeXmlAttribute(attribute, element);

  const place = placeOf(element, nameSpan);
  const remove = fix(`Remove ${excerpt(name)}`, removeAttribute(element, attribute));
  if (verdict === 'illegal' && !intended) {
    const message = `${rejects(traits)} ${quote(name)}, which breaks XML's rules for namespaces.`;
    return { ...place, message, fixes: [remove] };
  }
  if (verdict === 'namespace')
    return { ...place, message: 'Java refuses a policy whose elements are in a namespace.', fixes: [remove] };
  if (verdict === 'bad-address')
    return {
      ...place,
      message: `${rejects(traits)} ${quote(value)}, which is not a valid address.`,
      fixes: [remove],
    };
  if (verdict === 'unbound') {
    const declaration = `xmlns:${name.split(':')[0]}`;
    const declare = fix(
      `Declare ${excerpt(declaration)}`,
      setAttribute(element, declaration, SCHEMA_INSTANCE),
    );
    return {
      ...place,
      message: `${rejects(traits)} ${excerpt(name)} without ${excerpt(declaration)}="${SCHEMA_INSTANCE}".`,
      fixes: [declare],
    };
  }
  const message = `<${element.name}> has no attribute ${quote(name)}`;
  if (!intended) return { ...place, message: `${message}, and ${rejects(traits)} it.`, fixes: [remove] };
  const rename = fix(`Change to ${quote(intended)}`, replaceIn(element, nameSpan, intended));
  return {
    ...place,
    severity: severityIn(traits, 'unclear'),
    message: `${message}.${didYouMean(intended)}`,
    fixes: [rename],
  };
}

export const unknownXmlAttribute: PolicyCheck = {
  code: 'unknown-xml-attribute',
  severity: 'schema',
  summary:
    'An element of the policy has an XML attribute that the format does not know. When it looks like a slip for a real one, such as `oninvalid`, it is an error in `documented` mode too. Java before 1.6 loads the policy, and only such slips are marked there.',
  *run({ elements, traits }) {
    const unknown: { element: XmlElement; attribute: XmlAttribute; intended: string | undefined }[] = [];
    for (const element of elements) {
      for (const attribute of element.attributes) {
        if (!isAllowed(element, attribute, traits))
          unknown.push({ element, attribute, intended: intendedAttribute(element, attribute) });
      }
    }
    for (const { element, attribute, intended } of unknown.sort(
      (a, b) => Number(!a.intended) - Number(!b.intended),
    )) {
      yield describe(element, attribute, intended, traits);
    }
  },
};
