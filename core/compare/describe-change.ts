// The wording that the command line and the editor share.
import { excerpt, listInWords, quote } from '../text/quote';
import { rankOf, type PolicyChange } from './change';

/** A change as one line shows it. */
export interface ShownChange extends PolicyChange {
  /** Further CSS properties that change in just the same way. */
  readonly others?: readonly string[];
}

export interface ChangeGroup {
  readonly title: string;
  readonly changes: ShownChange[];
}

const GROUP_TITLES = ['New dangers', 'Newly allowed', 'Newly refused', 'Changed'];

/** One edit to a common regexp can reach dozens of properties, which would bury the other changes. */
function foldProperties(changes: readonly PolicyChange[]): ShownChange[] {
  const lines = new Map<string | PolicyChange, ShownChange & { others: string[] }>();
  for (const change of changes) {
    const { kind, name, effect, values, example, danger } = change;
    const folds = kind.startsWith('property') && !name.startsWith('_media');
    const key = folds ? JSON.stringify([kind, effect, values, example?.value, danger]) : change;
    if (!lines.get(key)?.others.push(name)) lines.set(key, { ...change, others: [] });
  }
  return [...lines.values()];
}

/** Groups with nothing in them are left out. */
export function groupChanges(changes: readonly PolicyChange[]): ChangeGroup[] {
  const shown = foldProperties(changes);
  return GROUP_TITLES.map((title, rank) => ({
    title,
    changes: shown.filter((change) => rankOf(change) === rank),
  })).filter((group) => group.changes.length > 0);
}

/** High, because a reviewer must see all that is newly allowed. */
const MOST_LISTED = 200;

const TAG_OUTCOMES: Readonly<Record<string, string>> = {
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

function subjectOf({ kind, name, tags, others = [] }: ShownChange): string {
  const shown = excerpt(name);
  if (kind === 'attribute' || kind === 'attribute-value')
    return `${shown} on ${tags ? asTags(tags) : 'every tag'}`;
  if (kind === 'tag') return `<${shown}>`;
  if (kind !== 'property' && kind !== 'property-value') return shown;
  if (others.length > 0)
    return `Each of ${others.length + 1} CSS properties (${listSome([name, ...others].map((each) => excerpt(each)))})`;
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

function clauseOf(change: ShownChange): string {
  const { effect, kind, before = '', after = '', values = [], example } = change;
  const subject = subjectOf(change);
  switch (kind) {
    case 'tag':
      return `${subject} is now ${TAG_OUTCOMES[after]} (it was ${TAG_OUTCOMES[before]})`;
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
export function describeChange(change: ShownChange): string {
  return change.danger === undefined ? `${clauseOf(change)}.` : `${clauseOf(change)}: ${change.danger}.`;
}
