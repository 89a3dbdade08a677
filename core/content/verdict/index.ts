// What a server does to some content, gravest first. Every status, page and summary prints this.
import { listInWords, plural } from '../../text/quote';

const NO_COUNTS = {
  /** Whole files that were checked. */
  documents: 0,
  /** Fields of other formats that were checked. */
  values: 0,
  /** Files and values that could not be. */
  unchecked: 0,
  /** Checked under a policy that nobody chose. */
  unchosen: 0,
  letThrough: 0,
  throws: 0,
  rejects: 0,
  damaged: 0,
  losses: 0,
  invisible: 0,
  /** Of any of these kinds, with the severity `off`. */
  silenced: 0,
};

/** Plain data, so that a worker thread can send it. */
export interface Outcomes {
  readonly counts: typeof NO_COUNTS;
  /** Each policy with its mode, in words. */
  readonly grounds: Set<string>;
}

export const noOutcomes = (): Outcomes => ({ counts: { ...NO_COUNTS }, grounds: new Set() });

export function addOutcomes(total: Outcomes, part: Outcomes): void {
  for (const name of Object.keys(NO_COUNTS) as (keyof typeof NO_COUNTS)[])
    total.counts[name] += part.counts[name];
  for (const ground of part.grounds) total.grounds.add(ground);
}

export interface Verdict {
  /** The gravest thing that happens. Only `leaves` is an all-clear: `unknown` found nothing, but cannot vouch for that. */
  readonly outcome: 'lets-through' | 'refuses' | 'damages' | 'strips' | 'leaves' | 'unknown';
  /** For a status bar, such as `1 let through, 3 lost`. */
  readonly brief: string;
  /** A sentence for each thing that happens, and then what was checked, under which policy and mode. */
  readonly sentences: readonly string[];
}

const MOST_GROUNDS = 3;
const number = (value: number): string => value.toLocaleString('en');

function describeChecked({ counts: { documents, values }, grounds }: Outcomes): string {
  if (documents + values === 0) return 'No content was checked.';
  const what = [documents && plural(documents, 'document'), values && plural(values, 'value')];
  const named = [...grounds].sort().slice(0, MOST_GROUNDS);
  if (grounds.size > MOST_GROUNDS) named.push(`${grounds.size - MOST_GROUNDS} more`);
  return `Checked ${what.filter(Boolean).join(' and ')} under ${listInWords(named)}.`;
}

export function verdictOn(outcomes: Outcomes): Verdict {
  const { documents, values, unchecked, unchosen, silenced } = outcomes.counts;
  const { letThrough, throws, rejects, damaged, losses, invisible } = outcomes.counts;
  const whole = (count: number): string =>
    values === 0
      ? plural(count, 'document')
      : plural(
          count,
          documents ? 'document or value' : 'value',
          documents ? 'documents or values' : 'values',
        );
  const seen = `${number(losses - invisible)} visible, ${number(invisible)} invisible`;
  const happenings: [Verdict['outcome'], count: number, brief: string, sentence: string][] = [
    [
      'lets-through',
      letThrough,
      `${number(letThrough)} let through`,
      `The server lets through ${plural(letThrough, 'thing')} that the policy refuses.`,
    ],
    ['refuses', throws, 'server would throw', `The server would throw on ${whole(throws)}.`],
    ['refuses', rejects, 'server would reject', `The server would reject ${whole(rejects)}.`],
    [
      'damages',
      damaged,
      `${number(damaged)} damaged`,
      `What stays is damaged in ${plural(damaged, 'place')}.`,
    ],
    [
      'strips',
      losses,
      invisible > 0 ? `lost: ${seen}` : `${number(losses)} lost`,
      `${plural(losses, 'loss', 'losses')}${invisible > 0 ? ` (${seen})` : ''}.`,
    ],
  ];
  const found = happenings.filter(([, count]) => count > 0);
  const isClear = found.length === 0 && documents + values > 0 && unchecked + unchosen + silenced === 0;
  const quiet =
    documents + values === 0
      ? 'no content'
      : silenced > 0
        ? `${number(silenced)} switched off`
        : 'no verdict';
  return {
    outcome: found[0]?.[0] ?? (isClear ? 'leaves' : 'unknown'),
    brief: found.map(([, , brief]) => brief).join(', ') || (isClear ? '0 lost' : quiet),
    sentences: [
      ...found.map(([, , , sentence]) => sentence),
      isClear ? 'Nothing stripped by this policy.' : '',
      silenced > 0
        ? `${plural(silenced, 'finding is', 'findings are')} switched off in the configuration.`
        : '',
      describeChecked(outcomes),
      unchosen > 0 ? 'No policy is chosen, so this says nothing about your server.' : '',
    ].filter(Boolean),
  };
}
