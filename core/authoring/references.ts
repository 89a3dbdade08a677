import type { PolicySources } from '../policy/sources';
import type { Place } from '../text/span';
import { occurrenceAt, occurrencesOf } from './symbols';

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
