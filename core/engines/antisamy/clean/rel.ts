// What the directives do to a link's `rel`, where Java differs from the user guide.
import { withValue, type Attribute, type Element } from '../../../html/tree';
import { applyRelChange, findRelChange, type RelChange } from '../../../judge/html/anchors';
import { plainRefusal, reportAttribute } from '../../../judge/html/judge-attribute';
import type { ScanState } from '../../../judge/html/state';
import { firstWithout, type Release } from '../versions';
import { trimAsJava } from '../write/elements';

const NOFOLLOW = 'nofollow';

/** Java trims the `rel` that it writes, and leaves a blank one alone. */
export function findJavaRelChange(
  state: ScanState,
  { has }: Release,
  link: Element,
  target: Attribute | undefined,
): RelChange | undefined {
  if (has.nofollowReplacesRel && !state.policy.directives.nofollowAnchors) return undefined;
  const change = findRelChange(state, link, has.nofollowReplacesRel ? undefined : target);
  const value = has.nofollowReplacesRel ? NOFOLLOW : trimAsJava(change?.written.value ?? '');
  return change && value !== '' ? { ...change, written: withValue(change.written, value) } : undefined;
}

export function applyJavaRelChange(
  state: ScanState,
  release: Release,
  link: Element,
  change: RelChange,
): void {
  const { rel } = change;
  if (!release.has.nofollowReplacesRel || !rel || ['', NOFOLLOW].includes(rel.value.trim().toLowerCase()))
    return applyRelChange(state, link, change);
  applyRelChange(state, link, { ...change, added: [] });
  const reason = `for nofollowAnchors, AntiSamy ${release.version} writes rel="nofollow" in its place; ${firstWithout('nofollowReplacesRel')} adds to it`;
  reportAttribute(
    state,
    'a',
    rel,
    plainRefusal('markup-removed', reason, state.policy.directivePlaces.nofollowAnchors),
  );
}
