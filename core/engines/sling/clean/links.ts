import { withValue, type Attribute, type StartTag } from '../../../html/tree';
import { named, reportAddition } from '../../../judge/html/anchors';
import type { ScanState } from '../../../judge/html/state';
import { countRestored } from './errors';

const ADDED = ['noopener', 'noreferrer'];

function relationsIn(rel: Attribute | undefined): Set<string> {
  const lowerCased = rel?.value.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
  return new Set(lowerCased?.match(/[^\t\n\r ]+/g));
}

/** A link that keeps `href` and any `target` gains `noopener noreferrer`, whatever the policy says. */
export function addLinkRelations(
  state: ScanState,
  tag: StartTag,
  kept: readonly Attribute[],
): readonly Attribute[] {
  if (!named(kept, 'href') || !named(kept, 'target')) return kept;
  const rel = named(kept, 'rel');
  const present = relationsIn(rel);
  const added = ADDED.filter((relation) => !present.has(relation));
  const value = [...present, ...added].join(' ');
  const end = tag.attributes.at(-1)?.end ?? tag.start;
  if (added.length > 0 && (rel || !forgiveRestoredRel(state, tag)))
    reportAddition(state, { tag, rel, added }, 'Sling adds it to every link with a target');
  if (rel) return kept.map((attribute) => (attribute === rel ? withValue(rel, value) : attribute));
  return [...kept, { start: end, end, name: 'rel', value, valueStart: end, valueEnd: end }];
}

/** A refused `rel` that Sling puts back as it was is no loss. */
function forgiveRestoredRel(state: ScanState, tag: StartTag): boolean {
  const rel = named(tag.attributes, 'rel');
  if (!rel || [...relationsIn(rel)].sort().join() !== ADDED.join()) return false;
  const index = state.findings.findLastIndex(({ start }) => start === rel.start);
  for (const refused of state.findings.splice(index, 1)) countRestored(state, refused);
  return true;
}
