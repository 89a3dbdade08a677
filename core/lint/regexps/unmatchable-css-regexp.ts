import { rulesOf, scanContextOf } from '../../engines';
import { scanStylesheet } from '../../judge/css';
import type { PolicyCheck, Problem } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { ruleAround } from '../../policy/kinds';
import { keyOf } from '../../policy/references';
import { patternOf } from '../../policy/value-rules';
import { placeOfValue, type XmlElement } from '../../policy/xml';
import { compileRegexp } from '../../regexp/compile';
import { areDisjoint, someValues } from '../../regexp/examples';
import { excerpt, listInWords, quote } from '../../text/quote';
import { deadBranchesOf, type DeadBranch } from './css-forms';
import { locate, remembered, textOf } from './pattern-check';

function isUsedByAttribute({ references }: CheckContext, definition: XmlElement): boolean {
  return [...references].some(
    ([use, target]) => target === definition && ruleAround(use)?.kind !== 'property',
  );
}

/** A branch is harmless while another regexp of the property takes what it was written for. */
function* inProperties(context: CheckContext): Generator<Problem> {
  const { policy } = context;
  const reported = new Set<DeadBranch>();
  for (const use of context.ofKind('regexp')) {
    const property = ruleAround(use);
    if (property?.kind !== 'property') continue;
    const definition = context.references.get(use) ?? use;
    const pattern = patternOf(definition);
    for (const branch of deadBranchesOf(pattern)) {
      const name = keyOf(property);
      if (definition !== use && reported.has(branch)) continue;
      if (name.startsWith('_media') || !context.isInForce(property, policy.cssProperties.get(name))) continue;
      const { start, end, value, fixes } = branch;
      const { accepted, components } = rulesOf(policy).judgeCssValue(policy, name, value);
      const tested = components.flatMap((component) => component.tested ?? []);
      if (accepted || tested.length === 0) continue;
      const message = `${quote(value)} is tested as ${listInWords(tested.map((part) => quote(part)))}, which ${quote(textOf(pattern, branch), 30)} cannot match, so ${quote(`${name}: ${value}`)} is stripped.`;
      if (definition !== use && isUsedByAttribute(context, definition)) {
        yield { ...placeOfValue(use, 'name'), message };
      } else {
        if (definition !== use) reported.add(branch);
        yield locate(definition, { start, end, message, fixes });
      }
    }
  }
}

const TESTED_ATTRIBUTE_SELECTOR = compileRegexp(String.raw`\[[^=]*(?:=".*")?\]`);

const deadSelectorsOf = remembered((_, tree) =>
  TESTED_ATTRIBUTE_SELECTOR.tree && areDisjoint(tree, TESTED_ATTRIBUTE_SELECTOR.tree)
    ? someValues(tree, 1)
    : [],
);

function* inAttributeSelector(context: CheckContext): Generator<Problem> {
  const { policy } = context;
  const regexp = policy.regexps.get('cssAttributeSelector');
  const element = regexp && context.elementAt(regexp.place);
  if (!element || policy.traits.refusesAttributeSelectors || policy.tags.get('style')?.action !== 'validate')
    return;
  for (const selector of deadSelectorsOf(regexp.pattern)) {
    const { findings } = scanStylesheet(`${selector}{}`, scanContextOf(policy));
    const subject = findings[0]?.subject;
    if (subject?.kind !== 'css-selector' || subject.regexp !== regexp.name || !subject.tested) continue;
    yield {
      ...placeOfValue(element, 'value'),
      message: `This regexp never matches: the selector ${excerpt(selector)} is tested as ${excerpt(subject.tested)}, so every rule with an attribute selector is stripped.`,
    };
  }
}

export const unmatchableCssRegexp: PolicyCheck = {
  code: 'unmatchable-css-regexp',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'CSS is tested one normalised component at a time: `10px` as `10.0px`, `#fff` as `rgb(255,255,255)`, `1px solid` as two values, and the selector `[a=b]` as `[a="b"]`. A pattern written for the author’s spelling, such as `[0-9]+px`, never matches, so the values that it was meant for are stripped.',
  *run(context) {
    yield* inProperties(context);
    yield* inAttributeSelector(context);
  },
};
