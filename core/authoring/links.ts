import type { PolicySources } from '../policy/sources';
import { placeOfValue } from '../policy/xml';
import type { Span } from '../text/span';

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
