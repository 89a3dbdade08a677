import type { PolicySources } from '../policy/sources';
import { placeOfValue } from '../policy/xml';
import { touches, type Place } from '../text/span';
import { findLinks } from './links';
import { definitionOf, occurrenceAt } from './symbols';

export function findDefinition(sources: PolicySources, file: string, offset: number): Place | undefined {
  const link = findLinks(sources, file).find((each) => touches(each, offset));
  if (link) return { file: link.target, start: 0, end: 0 };
  const occurrence = occurrenceAt(sources, file, offset);
  const definition = occurrence && definitionOf(sources, occurrence);
  return definition && placeOfValue(definition, 'name');
}
