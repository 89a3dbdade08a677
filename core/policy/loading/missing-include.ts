import { quote, showInvisible } from '../../text/quote';
import type { PolicyCheck, Problem } from '../checks/check';
import type { CheckContext } from '../checks/context';
import { placeOfValue } from '../xml';

export function* failedIncludes(
  { sources }: CheckContext,
  outcome: 'unreadable' | 'cycle' | 'limit',
  verdict: string,
): Iterable<Problem> {
  for (const include of sources.includes) {
    if (include.outcome !== outcome || include.element.document.fault) continue;
    const reason = showInvisible(include.reason).replace(/\.$/, '');
    yield {
      ...placeOfValue(include.element, 'href'),
      message: `The include ${quote(include.href)} ${verdict}: ${reason}.`,
    };
  }
}

export const missingInclude: PolicyCheck = {
  code: 'missing-include',
  severity: 'error',
  summary:
    'An included file cannot be read. `href` is relative to the including file, and a network address is never fetched. Checks that need the whole policy wait until it is found.',
  run: (context) => failedIncludes(context, 'unreadable', 'cannot be read'),
};
