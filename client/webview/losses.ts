import type { LossGroup } from '../../server/protocol';
import { formatNumber } from '../text/count';
import { badge, element, fold, jump } from './elements';
import type { Location } from './messages';

/** Up to this many losses are all shown at once; beyond it the groups start closed. */
const MOST_UNFOLDED = 12;

export function totalOf(groups: readonly LossGroup[]): number {
  return groups.reduce((sum, { total }) => sum + total, 0);
}

export function lossGroups(
  groups: readonly LossGroup[],
  describePlace: (location: Location) => string,
): HTMLElement[] {
  const open = totalOf(groups) <= MOST_UNFOLDED;
  return groups.map(({ code, label, rule, total, items }) =>
    fold({
      key: `loss ${code} ${label}`,
      open,
      summary: [
        element('span', 'label', label),
        badge(total),
        rule && jump(rule, 'link aside', 'Go to the rule in the policy', 'rule'),
      ],
      body: () => [
        ...items.map(({ location, message, excerpt }) =>
          jump(
            location,
            'row loss',
            message,
            element('span', 'place', describePlace(location)),
            element('code', 'clipped', excerpt),
          ),
        ),
        total > items.length && element('div', 'row muted', `and ${formatNumber(total - items.length)} more`),
      ],
    }),
  );
}
