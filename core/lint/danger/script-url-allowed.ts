import { URL_ATTRIBUTES } from '../../html/script-risk';
import type { PolicyCheck } from '../../policy/checks/check';
import { quote } from '../../text/quote';
import type { Place } from '../../text/span';
import { allowedAttributes, proofOf } from './allowed-attributes';
import { findScriptUrl, listsNothing, showProof } from './values';

export const scriptUrlAllowed: PolicyCheck = {
  code: 'script-url-allowed',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'A URL attribute accepts `javascript:` or `data:text/html`, perhaps behind a space or a tab that browsers skip. List the schemes to allow, as in `https?://.+`, instead of those to refuse. The mark shows an input that our scanner lets through. When only a fixed literal does, it is information.',
  *run(context) {
    const { policy } = context;
    // References to one common attribute share its place, and one mark there covers them all.
    const urls = new Map<Place, string | undefined>();
    for (const allowed of allowedAttributes(policy, (each) => URL_ATTRIBUTES.has(each), ['href', 'src'])) {
      const { name, rule } = allowed;
      if (!urls.has(rule.place))
        urls.set(rule.place, listsNothing(rule) ? 'javascript:alert(1)' : findScriptUrl(rule));
      const value = urls.get(rule.place);
      const proof = proofOf(policy, allowed, value);
      if (!value || !proof) continue;
      urls.set(rule.place, undefined);
      yield {
        ...context.nameAt(rule.place),
        ...(rule.literals.has(value) &&
          rule.regexps.every(({ pattern }) => pattern.test(value) !== 'match') && {
            severity: 'information',
          }),
        message: `${quote(name)} accepts a script URL. ${showProof(proof)}`,
      };
    }
  },
};
