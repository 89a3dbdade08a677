import type { LossGroup, Verdict } from '../../server/protocol';
import { formatNumber } from '../text/count';
import { badge, element, fold, jump } from './elements';
import type { Location } from './messages';

/** Up to this many losses are all shown at once; beyond it the groups start closed. */
const MOST_UNFOLDED = 12;

function totalOf(groups: readonly LossGroup[]): number {
  return groups.reduce((sum, { total }) => sum + total, 0);
}

const isInvisible = ({ visible }: LossGroup): boolean => visible === false;

/** The gravest thing stands out, and the rest follows. */
export function verdictLine({ outcome, sentences: [gravest, ...rest] }: Verdict): HTMLElement {
  return element('p', `verdict ${outcome}`, element('strong', '', gravest), ` ${rest.join(' ')}`);
}

type DescribePlace = (location: Location) => string;

/** What a reader notices, and then one closed fold for the rest. */
export function lossGroups(groups: readonly LossGroup[], describePlace: DescribePlace): HTMLElement[] {
  const invisible = groups.filter(isInvisible);
  const shown = foldsOf(
    groups.filter((group) => !isInvisible(group)),
    describePlace,
  );
  if (invisible.length === 0) return shown;
  const rest = fold({
    key: 'invisible losses',
    open: false,
    summary: [
      element('span', 'label muted', 'Losses that change nothing on a screen'),
      badge(totalOf(invisible)),
    ],
    body: () => foldsOf(invisible, describePlace),
  });
  rest.className = 'invisible';
  return [...shown, rest];
}

function foldsOf(groups: readonly LossGroup[], describePlace: DescribePlace): HTMLElement[] {
  const open = totalOf(groups) <= MOST_UNFOLDED;
  return groups.map(({ code, label, visible, rule, total, items }) =>
    fold({
      key: `loss ${code} ${label} ${visible}`,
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
