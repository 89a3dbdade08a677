import { writeHtml } from '../output/html-writer';
import { writeAsJava } from '../output/java-writer';
import type { Policy } from '../policy/model';
import { createMatchBudget } from '../regexp/compile';
import type { MatchBudget } from '../regexp/types';
import { dropLateTopLevelComments } from './clean/comments';
import { dropLoneControlCharacter, reportDropped } from './clean/dropped';
import { ScanState } from './clean/state';
import { CleaningWalk } from './clean/walk';
import type { CssContext, FetchedStylesheet } from './css/types';
import type { Finding, ScanDetails } from './finding';
import { refuseOversizeInput } from './input-size';
import { readsBackTheSame } from './nesting';
import { survivingDetails, withoutCovered } from './order';
import { parseDocument } from './parse/parse';
import type { Node } from './parse/tree';
import { reportLaterLosses } from './settle';

export interface ScanOptions {
  /** Also list the markup that stays and the harmless rewrites. */
  readonly details?: boolean;
  /** Imported stylesheets that were fetched beforehand, by URL. */
  readonly stylesheets?: ReadonlyMap<string, FetchedStylesheet>;
  /** Time for slow regexp matches, which the scan spends. */
  readonly budget?: MatchBudget;
}

export interface ScanResult {
  readonly cleanHtml: string;
  /** In the order of the source. */
  readonly findings: Finding[];
  readonly details?: ScanDetails;
}

/** Output is read again until it stops changing. One more reading is the rule; this bounds the rest. */
const MOST_REREADINGS = 8;

/** Filters `html` through the policy. Throws `ScanError` when the input is past a limit. */
export function scan(html: string, policy: Policy, options: ScanOptions = {}): ScanResult {
  if (typeof html !== 'string') throw new TypeError('scan takes the HTML as a string.');
  refuseOversizeInput(html, policy);
  const { budget = createMatchBudget(), details: wantsDetails = false, stylesheets } = options;
  return scanText(html, { policy, budget, wantsDetails, stylesheets }, MOST_REREADINGS);
}

function scanText(html: string, context: CssContext, rereadings: number): ScanResult {
  const state = new ScanState(html, context);
  const { root, dropped } = parseDocument(html, state.mode.treeBuilder);
  dropLoneControlCharacter(state, root);

  const clean: Node[] = [];
  new CleaningWalk(state).cleanChildren(root, clean, 0);
  root.children = clean;
  dropLateTopLevelComments(state, root);
  for (const source of dropped) reportDropped(state, source);

  let cleanHtml =
    state.mode.layout === 'java' ? writeAsJava(root, state.policy, html) : writeHtml(root, state.policy);
  if (!state.mode.predictsJava && rereadings > 0 && cleanHtml !== html && !readsBackTheSame(root)) {
    const again = scanText(cleanHtml, { ...context, wantsDetails: false }, rereadings - 1);
    reportLaterLosses(state, root, again.findings);
    cleanHtml = again.cleanHtml;
  }

  const findings = withoutCovered(state.findings);
  return state.details
    ? { cleanHtml, findings, details: survivingDetails(state.details, findings) }
    : { cleanHtml, findings };
}
