// The wording that the command line and the editor share.
import { excerpt, listInWords, quote } from '../text/quote';
import { rankOf, type PolicyChange } from './change';

export interface ChangeGroup {
  readonly title: string;
  readonly changes: PolicyChange[];
}

const GROUP_TITLES = ['New dangers', 'Newly allowed', 'Newly refused', 'Changed'];

/** Groups with nothing in them are left out. */
export function groupChanges(changes: readonly PolicyChange[]): ChangeGroup[] {
  return GROUP_TITLES.map((title, rank) => ({
    title,
    changes: changes.filter((change) => rankOf(change) === rank),
  })).filter((group) => group.changes.length > 0);
}

const MOST_LISTED = 12;

const TAG_FATES: Readonly<Record<string, string>> = {
  validate: 'kept',
  truncate: 'kept without attributes',
  filter: 'removed, leaving its content',
  encode: 'written as visible text',
  remove: 'removed with its content',
};

function listSome(items: readonly string[]): string {
  const rest = items.length - MOST_LISTED;
  return listInWords(rest > 1 ? [...items.slice(0, MOST_LISTED), `${rest} more`] : items);
}

const asTags = (names: readonly string[]): string => listSome(names.map((name) => `<${excerpt(name)}>`));

function subjectOf({ kind, name, tags }: PolicyChange): string {
  const shown = excerpt(name);
  if (kind === 'attribute' || kind === 'attribute-value')
    return `${shown} on ${tags ? asTags(tags) : 'every tag'}`;
  if (kind === 'tag') return `<${shown}>`;
  if (kind !== 'property' && kind !== 'property-value') return shown;
  if (name === '_mediatype') return 'The type in a media query';
  return name.startsWith('_mediafeature_')
    ? `The media feature ${shown.replace('_mediafeature_', '')}`
    : `The CSS property ${shown}`;
}

function describeValues(subject: string, { effect, kind, values = [], example }: PolicyChange): string {
  if (effect === 'changed')
    return `${subject}${kind === 'selector' ? ' has changed' : ' has changed regexps'}`;
  const items = values.length > 0 ? [listSome(values.map((value) => quote(value)))] : [];
  if (example && !values.includes(example.value)) {
    items.push(`${kind === 'selector' ? 'selectors' : 'values'} such as ${quote(example.value, 120)}`);
  }
  const verb =
    kind === 'selector'
      ? { allowed: 'now lets through', refused: 'now stops' }
      : { allowed: 'now accepts', refused: 'now refuses' };
  return `${subject} ${verb[effect]} ${items.join(', and ')}`;
}

function clauseOf(change: PolicyChange): string {
  const { effect, kind, before = '', after = '', values = [], example } = change;
  const subject = subjectOf(change);
  switch (kind) {
    case 'tag':
      return `${subject} is now ${TAG_FATES[after]} (it was ${TAG_FATES[before]})`;
    case 'directive':
      return `${subject} is now ${after} (it was ${before})`;
    case 'empty-tag':
    case 'closing-tag':
      return `${subject} ${after === 'listed' ? 'now lists' : 'no longer lists'} ${asTags(values)}`;
    case 'attribute':
    case 'property':
      if (effect === 'changed') return `${subject} now has onInvalid "${after}" (it was "${before}")`;
      return `${subject} is ${effect === 'allowed' ? 'now' : 'no longer'} allowed${example ? `, with values such as ${quote(example.value, 120)}` : ''}`;
    default:
      return describeValues(subject, change);
  }
}

/** One sentence of plain text. */
export function describeChange(change: PolicyChange): string {
  return change.danger === undefined ? `${clauseOf(change)}.` : `${clauseOf(change)}: ${change.danger}.`;
}
