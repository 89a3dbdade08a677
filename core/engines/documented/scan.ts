import type { ScanContext } from '../../judge/context';
import { ScanState } from '../../judge/html/state';
import { resultOf, type ScanResult } from '../../judge/result';
import { DocumentedWalk } from './clean';
import { readsBackTheSame } from './nesting';
import { parse } from './parse';
import { reportLaterLosses } from './settle';
import { write } from './write';

/** Output is read again until it stops changing. One more reading is the rule; this bounds the rest. */
const MOST_REREADINGS = 8;

export function scan(html: string, context: ScanContext, rereadings = MOST_REREADINGS): ScanResult {
  const state = new ScanState(html, context);
  const document = parse(html, state.knownTags);
  const { root } = document;
  new DocumentedWalk(state).clean(document);
  if (rereadings === 0 || readsBackTheSame(root))
    return resultOf(state, context.wantsOutput ? write(root, state.policy) : '');
  const cleanHtml = write(root, state.policy);
  if (cleanHtml === html) return resultOf(state, cleanHtml);

  const again = scan(cleanHtml, { ...context, wantsDetails: false }, rereadings - 1);
  reportLaterLosses(state, root, again.findings);
  return resultOf(state, again.cleanHtml);
}
