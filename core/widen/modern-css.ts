// For CSS that goes unread: sets modernCss, and allows what the rules then still refuse.
import { detach, memoPerPolicy } from '../text/memo';
import { scanContextOf } from '../engines';
import { scanStyleAttribute, scanStylesheet } from '../judge/css';
import { droppedAmong, type Finding, type Subject, type UnreadCss } from '../judge/finding';
import { buildPolicy } from '../policy/build';
import { fixedValue } from '../policy/directives';
import type { FileEdit } from '../policy/edits';
import type { PolicySources } from '../policy/sources';
import { withEdits } from '../probe/trial';
import { composeEdits } from '../text/compose-edits';
import { excerpt, listInWords } from '../text/quote';
import type { Allowance, Allowed } from './needs';
import { setDirective } from './planner';
import { riskOfDeclaration } from './risks';

interface Ways {
  readonly exact: (sources: PolicySources, finding: Finding) => Allowance;
  /** Where it has an answer, that is taken instead. */
  readonly general?: (sources: PolicySources, finding: Finding) => Allowed | undefined;
}

/** Each round mends one refusal, and a list of selectors can have several. */
const MOST_ROUNDS = 12;

/** An editor asks at every move of the cursor. */
const answersOf = memoPerPolicy<Allowance>();

/** Nothing where the mode has no such directive, or the policy sets it already. */
export function allowByModernCss(
  sources: PolicySources,
  subject: Subject,
  ways: Ways,
): Allowance | undefined {
  const unread = unreadCssOf(subject);
  if (!unread || fixedValue('modernCss', sources.traits) !== undefined) return undefined;
  if (buildPolicy(sources).directives.modernCss) return undefined;
  const key = detach(JSON.stringify([unread, ways.general !== undefined]));
  const answer = answersOf(sources).get(key) ?? allowUnread(sources, unread, ways);
  answersOf(sources).set(key, answer);
  return answer;
}

function unreadCssOf(subject: Subject): UnreadCss | undefined {
  if (subject.kind === 'css-declaration')
    return { css: `${subject.property}: ${subject.value}`, isHead: false };
  if (subject.kind === 'css-selector') return { css: subject.selector, isHead: true };
  return subject.kind === 'other' ? subject.unread : undefined;
}

function allowUnread(sources: PolicySources, unread: UnreadCss, { exact, general }: Ways): Allowance {
  const rounds = [setDirective(sources, 'modernCss', 'true')];
  const opened = new Set<string>();
  let hasKind = false;
  let edited = withEdits(sources, rounds[0] ?? []);
  for (let loss = firstLoss(edited, unread); loss; loss = firstLoss(edited, unread)) {
    if (loss.code === 'css-not-parsed' || loss.code === 'browser-would-misread')
      return { refusal: 'no rule in a policy can keep this, even under modernCss.' };
    if (rounds.length > MOST_ROUNDS)
      return { refusal: 'it needs modernCss, and too many rules for one fix.' };
    const kind = general?.(edited, loss);
    const step = kind ?? exact(edited, loss);
    if ('refusal' in step) return step;
    opened.add(step.allows);
    hasKind ||= kind !== undefined;
    rounds.push([...step.edits]);
    edited = withEdits(edited, step.edits);
  }
  // A wide rule may accept it with no round at all. The scan has dealt with escapes.
  const [property = ''] = unread.css.toLowerCase().split(/\s*:/, 1);
  const risk = !unread.isHead && riskOfDeclaration(property, [unread.css.toLowerCase().replaceAll('\\', '')]);
  if (risk) return { refusal: risk };
  if (general && !hasKind) return { refusal: 'it has no kind that is wider than itself.' };
  const what = general
    ? listInWords([...opened])
    : excerpt(unread.css.replace(/\s+/g, ' ').replace(/ ?;$/, ''));
  return { allows: `${what} (sets modernCss, for documented mode only)`, edits: composed(sources, rounds) };
}

function firstLoss(sources: PolicySources, { css, isHead }: UnreadCss): Finding | undefined {
  const context = scanContextOf(buildPolicy(sources));
  const { findings } = isHead ? scanStylesheet(`${css}{}`, context) : scanStyleAttribute(css, context);
  return droppedAmong(findings).find((finding) => finding.code !== 'css-comment-removed');
}

function composed({ documents }: PolicySources, rounds: readonly FileEdit[][]): FileEdit[] {
  return documents.flatMap(({ file, text }) => {
    const own = rounds.map((round) => round.filter((edit) => edit.file === file));
    return own.flat().length === 0 ? [] : composeEdits(text, own).map((edit) => ({ ...edit, file }));
  });
}
