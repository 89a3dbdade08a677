import type { Severity } from '../../../core/text/span';
import type { Severities } from './types';

interface Graded {
  readonly code: string;
  readonly severity: Severity;
  readonly closes?: number;
}

/** Drops what is `off` and regrades the rest. The finding on an end tag stays the hint that it is. */
export function applySeverities<Item extends Graded>(
  items: readonly Item[],
  severities: Severities,
): readonly Item[] {
  if (Object.keys(severities).length === 0) return items;
  return items.flatMap((item) => {
    const severity = severities[item.code];
    if (severity === 'off') return [];
    return severity && item.closes === undefined ? { ...item, severity } : item;
  });
}
