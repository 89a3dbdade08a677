import { IMPLICIT_REGEXPS } from '../../policy/built-in';
import type { PolicyCheck } from '../../policy/checks/check';
import { removal } from '../../policy/checks/fixes';
import { placeOf, valueOf } from '../../policy/xml';
import { quote } from '../../text/quote';
import { namesAsPatterns } from './value-is-regexp-name';

export const unusedRegexp: PolicyCheck = {
  code: 'unused-regexp',
  severity: 'hint',
  needsAllFiles: true,
  summary:
    'No rule refers to this common regexp, so changing it changes nothing. The selector regexps, `onsiteURL` and `offsiteURL` are looked up by name and never count as unused, in either spelling of `cssPseudoElementExclusion`.',
  *run(context) {
    const used = new Set([
      ...context.ofKind('regexp').map((reference) => valueOf(reference, 'name')),
      ...namesAsPatterns(context).map((reference) => valueOf(reference, 'value')),
    ]);
    for (const element of context.ofKind('common-regexp')) {
      const name = valueOf(element, 'name');
      if (name === '' || used.has(name) || IMPLICIT_REGEXPS.has(name)) continue;
      yield {
        ...placeOf(element, element),
        faded: true,
        message: `No rule uses the regexp ${quote(name)}.`,
        fixes: [removal(element, 'the unused regexp')],
      };
    }
  },
};
