import { SCRIPT_CAPABLE_TAGS } from '../html/script-risk';
import type { Policy, TagAction } from '../policy/model';
import { firstThrough } from '../probe/trial';
import type { Place } from '../text/span';
import type { PolicyChange } from './change';
import { allNames } from './values';

/** How much of the tag itself stays. */
const KEEPS: Readonly<Record<TagAction, number>> = {
  validate: 2,
  truncate: 1,
  filter: 0,
  encode: 0,
  remove: 0,
};

/** What happens to the tag, whether or not it has a rule. */
export function actionOf({ tags, tagsToEncode, directives }: Policy, name: string): TagAction {
  if (tagsToEncode.has(name)) return 'encode';
  return tags.get(name)?.action ?? (directives.onUnknownTag === 'encode' ? 'encode' : 'filter');
}

function placeOf({ tags, tagsToEncode }: Policy, name: string): Place | undefined {
  return tagsToEncode.get(name) ?? tags.get(name)?.place;
}

export function compareTags(before: Policy, after: Policy): PolicyChange[] {
  return allNames(before.tags, after.tags, before.tagsToEncode, after.tagsToEncode).flatMap((name) => {
    const [old, now] = [actionOf(before, name), actionOf(after, name)];
    if (old === now) return [];
    const gain = KEEPS[now] - KEEPS[old];
    const isDanger =
      gain > 0 && SCRIPT_CAPABLE_TAGS.has(name) && firstThrough(after, [{ tag: name }]) !== undefined;
    return {
      effect: gain > 0 ? 'allowed' : gain < 0 ? 'refused' : 'changed',
      kind: 'tag',
      name,
      before: old,
      after: now,
      ...(isDanger && { danger: 'this tag can run script or bring active content into the page' }),
      beforePlace: placeOf(before, name),
      afterPlace: placeOf(after, name),
    };
  });
}

const LISTS = [
  { kind: 'empty-tag', name: 'allowed-empty-tags', key: 'allowedEmptyTags' },
  { kind: 'closing-tag', name: 'require-closing-tags', key: 'requireClosingTags' },
] as const;

export function compareTagLists(before: Policy, after: Policy): PolicyChange[] {
  return LISTS.flatMap(({ kind, name, key }) =>
    [true, false].flatMap((isAdded): PolicyChange[] => {
      const [listing, other] = isAdded ? [after[key], before[key]] : [before[key], after[key]];
      const values = allNames(listing.names).filter((tag) => !other.names.has(tag));
      if (values.length === 0) return [];
      return [
        {
          effect: kind === 'closing-tag' ? 'changed' : isAdded ? 'allowed' : 'refused',
          kind,
          name,
          before: isAdded ? 'unlisted' : 'listed',
          after: isAdded ? 'listed' : 'unlisted',
          values,
          beforePlace: before[key].place,
          afterPlace: after[key].place,
        },
      ];
    }),
  );
}
