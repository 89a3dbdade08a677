import type { PolicySources } from '../policy/sources';
import type { PolicyDocument, XmlAttribute, XmlElement } from '../policy/xml';
import { touches } from '../text/span';

/** Where a cursor stands in a policy, which may be half typed. */
export type Cursor = { readonly element: XmlElement; readonly offset: number } & (
  | { readonly at: 'element-name' | 'end-tag' | 'content' }
  /** Without an attribute, the cursor is in a gap of the start tag where one could be typed. */
  | { readonly at: 'attribute-name'; readonly attribute?: XmlAttribute }
  | { readonly at: 'value'; readonly attribute: XmlAttribute }
  /** Elsewhere in the start tag, such as on its closing bracket. */
  | { readonly at: 'start-tag' }
);

export function documentOf({ documents }: PolicySources, file: string): PolicyDocument | undefined {
  return documents.find((document) => document.file === file);
}

export function startTagEnding({ document, startTag, attributes }: XmlElement): '>' | '/>' | undefined {
  const rest = document.text.slice(attributes.at(-1)?.end ?? startTag.start, startTag.end);
  if (rest.endsWith('/>')) return '/>';
  return rest.endsWith('>') ? '>' : undefined;
}

/** An element that was never closed also holds the cursor at its very end. */
function holds(element: XmlElement, offset: number): boolean {
  if (offset <= element.start || offset > element.end) return false;
  return offset < element.end || (!element.endTag && startTagEnding(element) !== '/>');
}

function inStartTag(element: XmlElement, offset: number): Cursor {
  if (touches(element.nameSpan, offset)) return { at: 'element-name', element, offset };
  for (const attribute of element.attributes) {
    if (touches(attribute.nameSpan, offset)) return { at: 'attribute-name', element, attribute, offset };
    if (touches(attribute.valueSpan, offset)) return { at: 'value', element, attribute, offset };
    if (touches(attribute, offset)) return { at: 'start-tag', element, offset };
  }
  const inGap = /\s/.test(element.document.text.charAt(offset - 1));
  return { at: inGap ? 'attribute-name' : 'start-tag', element, offset };
}

function isInComment({ document, startTag, children }: XmlElement, offset: number): boolean {
  const since = children.findLast(({ end }) => end <= offset)?.end ?? startTag.end;
  const before = document.text.slice(since, offset);
  return before.lastIndexOf('<!--') > before.lastIndexOf('-->');
}

/** Gives nothing in a comment or outside the root element. */
export function cursorAt(sources: PolicySources, file: string, offset: number): Cursor | undefined {
  const element = documentOf(sources, file)?.elements.findLast((each) => holds(each, offset));
  if (!element) return undefined;
  if (offset < element.startTag.end || !startTagEnding(element)) return inStartTag(element, offset);
  if (element.endTag && offset > element.endTag.start) return { at: 'end-tag', element, offset };
  return isInComment(element, offset) ? undefined : { at: 'content', element, offset };
}
