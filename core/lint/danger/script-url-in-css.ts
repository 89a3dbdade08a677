import { ruleFor } from '../../engines';
import type { PolicyCheck } from '../../policy/checks/check';
import type { Policy, RegexpRule } from '../../policy/model';
import type { Sample } from '../../probe/samples';
import { firstThrough } from '../../probe/trial';
import { compileRegexp } from '../../regexp/compile';
import { quote } from '../../text/quote';
import { validatedTags } from './allowed-attributes';
import { findStartingWith, showProof } from './values';

const STARTS = ['url(javascript:alert', 'url(javascript:', 'url(data:text/html'];
const WHOLE_URL = compileRegexp(String.raw`url\([^\s"'()\\]*\)`);
const TAKES_URLS = /^(?:(?:background|list-style|border|mask)(?:-image)?|cursor|content|behavior)$/;

function carriers(policy: Policy, declaration: string): Sample[] {
  const tags = validatedTags(policy);
  const styled = tags.find((tag) => ruleFor(policy, tag, 'style')) ?? tags[0];
  const inAttribute = styled ? [{ tag: styled.name, attribute: 'style', value: declaration }] : [];
  return [...inAttribute, { tag: 'style', content: `p { ${declaration} }` }];
}

/** For each regexp, the property that makes the best example. */
function propertiesByRegexp({ cssProperties }: Policy): Map<RegexpRule, string> {
  const examples = new Map<RegexpRule, string>();
  for (const { name, regexps } of cssProperties.values()) {
    for (const regexp of name.startsWith('_media') ? [] : regexps) {
      const chosen = examples.get(regexp);
      if (chosen === undefined || (!TAKES_URLS.test(chosen) && TAKES_URLS.test(name)))
        examples.set(regexp, name);
    }
  }
  return examples;
}

export const scriptUrlInCss: PolicyCheck = {
  code: 'script-url-in-css',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'A CSS regexp accepts `url(javascript:…)` or `url(data:text/html…)`. Some browsers and mail clients run such a URL, and a regexp this wide lets any address be loaded. The mark shows an input that our scanner lets through.',
  *run(context) {
    const { policy } = context;
    for (const [regexp, property] of propertiesByRegexp(policy)) {
      const url = findStartingWith(regexp.pattern, STARTS, WHOLE_URL);
      const proof =
        url && firstThrough(policy, carriers(policy, `${property}: ${url}`), url.slice('url('.length, -1));
      if (proof)
        yield {
          ...context.nameAt(regexp.place),
          message: `This regexp lets a script URL into ${quote(property)}. ${showProof(proof)}`,
        };
    }
  },
};
