import type { Evidence } from './evidence';
import type { Detection } from './index';

/** The conclusions with their evidence, as the terminal and the editor both show them. */
export function sectionsOf(detection: Detection): { heading: string; evidence: Evidence[] }[] {
  const { mode, onErrors, policies, evidence } = detection;
  const about = (...topics: Evidence['about'][]): Evidence[] =>
    evidence.filter((each) => topics.includes(each.about));
  return [
    { heading: `Mode: ${mode}`, evidence: about('version', 'scanner') },
    { heading: `On errors: ${onErrors}`, evidence: about('errors') },
    { heading: `Policy: ${policies[0] ?? 'none found'}`, evidence: about('policy').slice(0, 1) },
    { heading: 'Other policies', evidence: about('policy').slice(1) },
    { heading: 'Not content, and so excluded', evidence: about('templates') },
  ].filter((section) => section.evidence.length > 0);
}
