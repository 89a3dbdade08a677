import { isScriptAttribute } from '../../html/script-risk';
import type { PolicyCheck } from '../../policy/checks/check';
import { removal } from '../../policy/checks/fixes';
import { quote } from '../../text/quote';
import { allowedAttributes, proofOf } from './allowed-attributes';
import { findValue, showProof } from './values';

/** Names to try on dynamic attributes, whose prefix may cover them. */
const PROBES = ['onclick', 'onerror', 'onfocus', 'onkeydown', 'onload', 'onmouseover', 'srcdoc'];

export const scriptAttributeAllowed: PolicyCheck = {
  code: 'script-attribute-allowed',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'An event handler such as `onclick`, or `srcdoc`, is allowed, so whoever writes the content can run script in the page. The mark shows an input that our scanner lets through. When the rule lists only fixed values, it is information.',
  *run(context) {
    const { policy } = context;
    const prefixes = [...policy.dynamicAttributes.keys()].filter(isScriptAttribute);
    const probes = [...PROBES, ...prefixes];
    for (const allowed of allowedAttributes(policy, isScriptAttribute, probes)) {
      const { name, rule } = allowed;
      const value = findValue(rule, name === 'srcdoc' ? '<script>alert(1)</script>' : 'alert(1)');
      const proof = proofOf(policy, allowed, value);
      const place = rule.reference ?? rule.place;
      const element = context.elementAt(place);
      if (!proof || !element) continue;
      const isFixed = rule.regexps.length === 0 && rule.literals.size > 0;
      yield {
        ...context.nameAt(place),
        ...(isFixed && { severity: 'information' }),
        message: `${quote(name)} is allowed, and it runs ${isFixed ? 'one of the listed scripts' : 'its value as script'}. ${showProof(proof)}`,
        fixes: [removal(element, 'the attribute')],
      };
    }
  },
};
