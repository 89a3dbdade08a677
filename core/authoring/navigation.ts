import type { PolicySources } from '../policy/sources';
import { placeOfValue } from '../policy/xml';
import { touches, type Place, type Span } from '../text/span';
import { definitionOf, occurrenceAt, occurrencesOf } from './symbols';

export function findDefinition(sources: PolicySources, file: string, offset: number): Place | undefined {
  const link = findLinks(sources, file).find((each) => touches(each, offset));
  if (link) return { file: link.target, start: 0, end: 0 };
  const occurrence = occurrenceAt(sources, file, offset);
  const definition = occurrence && definitionOf(sources, occurrence);
  return definition && placeOfValue(definition, 'name');
}

export function findReferences(
  sources: PolicySources,
  file: string,
  offset: number,
  withDefinitions: boolean,
): Place[] {
  const occurrence = occurrenceAt(sources, file, offset);
  return (occurrence ? occurrencesOf(sources, occurrence) : [])
    .filter(({ defines }) => withDefinitions || !defines)
    .map(({ place }) => place);
}

export interface Link extends Span {
  /** The included file. */
  readonly target: string;
}

/** Only includes that were read are links, so a click never opens what the policy may not read. */
export function findLinks({ includes }: PolicySources, file: string): Link[] {
  return includes.flatMap((include) => {
    if (include.outcome !== 'read' || include.element.document.file !== file) return [];
    const { start, end } = placeOfValue(include.element, 'href');
    return { start, end, target: include.document.file };
  });
}
