import { GRAMMAR } from '../../policy/grammar';
import { styleOf } from '../../policy/layout';
import type { XmlAttribute, XmlElement } from '../../policy/xml';
import type { Suggestion } from './suggestion';

/** The XML attributes that the element does not have yet. `typed` is the one at the cursor. */
export function suggestAttributes(element: XmlElement, typed: XmlAttribute | undefined): Suggestion[] {
  const { quote } = styleOf(element.document);
  const hasValue = typed !== undefined && typed.end > typed.nameSpan.end;
  return (element.kind === undefined ? [] : GRAMMAR[element.kind].attributes)
    .filter(({ name }) => !element.attributes.some((present) => present !== typed && present.name === name))
    .map(({ name, description }) => ({
      label: name,
      kind: 'attribute',
      documentation: description,
      ...(!hasValue && {
        text: `${name}=${quote}${quote}`,
        snippet: `${name}=${quote}$1${quote}`,
        leadsOn: true,
      }),
    }));
}
