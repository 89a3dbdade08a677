import { GRAMMAR } from '../policy/grammar';
import { styleOf } from '../policy/layout';
import type { PolicySources } from '../policy/sources';
import type { XmlAttribute, XmlElement } from '../policy/xml';
import { cursorAt, startTagEnding } from './cursor';
import { suggestElementNames, suggestElements } from './suggest/elements';
import type { Completion, Suggestion } from './suggest/suggestion';
import { suggestValues } from './suggest/values';

export type { Completion, Suggestion } from './suggest/suggestion';

const LONGEST_NAME = 40;

/** The XML attributes that the element does not have yet. `typed` is the one at the cursor. */
function suggestAttributes(element: XmlElement, typed: XmlAttribute | undefined): Suggestion[] {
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

function completeElementName(element: XmlElement): Completion | undefined {
  if (!element.parent) return undefined;
  const isBare = element.attributes.length === 0 && !startTagEnding(element);
  const suggest = isBare ? suggestElements : suggestElementNames;
  return { ...element.nameSpan, suggestions: suggest(element.parent, element) };
}

function completeContent(element: XmlElement, offset: number): Completion | undefined {
  const { text } = element.document;
  const before = text.slice(Math.max(element.startTag.end, offset - LONGEST_NAME), offset);
  const [, closing, word = ''] = /(<\/)?([\w-]*)$/.exec(before) ?? [];
  const span = { start: offset - word.length, end: offset };
  if (closing === undefined) {
    // Not after the "/" of a tag that is being closed, which triggers completion too.
    return /[\s>]/.test(text.charAt(span.start - 1))
      ? { ...span, suggestions: suggestElements(element) }
      : undefined;
  }
  if (element.endTag) return undefined;
  const written = text[offset] === '>' ? element.name : `${element.name}>`;
  return { ...span, suggestions: [{ label: element.name, kind: 'element', text: written }] };
}

export function complete(sources: PolicySources, file: string, offset: number): Completion | undefined {
  const cursor = cursorAt(sources, file, offset);
  switch (cursor?.at) {
    case 'element-name':
      return completeElementName(cursor.element);
    case 'content':
      return completeContent(cursor.element, offset);
    case 'attribute-name': {
      const span = cursor.attribute?.nameSpan ?? { start: offset, end: offset };
      return { ...span, suggestions: suggestAttributes(cursor.element, cursor.attribute) };
    }
    case 'value': {
      const { valueSpan } = cursor.attribute;
      // A missing closing quote can make the value run on into the next attribute, which must not be replaced.
      if (/[=\r\n]/.test(cursor.element.document.text.slice(valueSpan.start, valueSpan.end)))
        return undefined;
      return { ...valueSpan, suggestions: suggestValues(sources, cursor.element, cursor.attribute) };
    }
    default:
      return undefined;
  }
}
