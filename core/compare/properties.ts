import { ruleFor, rulesOf } from '../engines';
import { isScriptUrl } from '../html/script-risk';
import { ruleChain } from '../judge/css/shorthands';
import { validatedTags } from '../lint/danger/allowed-attributes';
import { sourceOfTested, TESTED_COMPONENT } from '../lint/regexps/css-forms';
import { derived } from '../text/memo';
import type { Policy, PropertyRule } from '../policy/model';
import { firstThrough } from '../probe/trial';
import { compileRegexp } from '../regexp/compile';
import { findDifference } from '../regexp/examples';
import type { Example, PolicyChange } from './change';
import {
  allNames,
  compareValues,
  patternsOf,
  losesOnly,
  type Side,
  type ValueChange,
  type ValueTrial,
} from './values';

const SCRIPT_URL_STARTS = ['url(javascript:', 'url(data:text/html'];

const someStyledTags = derived((policy: Policy) =>
  validatedTags(policy)
    .filter((tag) => ruleFor(policy, tag, 'style'))
    .slice(0, 2),
);

const scriptUrlsAmong = derived((literals: ReadonlySet<string>) =>
  [...literals].filter((literal) => literal.startsWith('url(') && isScriptUrl(literal.slice(4))),
);

/** A document in which both policies get to judge the declaration. */
function findDocument(declaration: string, keeping: Policy, losing: Policy): string | undefined {
  const samples = [
    ...someStyledTags(keeping).map(({ name }) => ({ tag: name, attribute: 'style', value: declaration })),
    { tag: 'style', content: `p { ${declaration} }` },
  ];
  for (const sample of samples) {
    const html = firstThrough(keeping, [sample]);
    if (html && losesOnly(html, keeping, losing, ({ subject }) => subject.kind === 'css-declaration'))
      return html;
  }
  return undefined;
}

const MODERN_COMPONENT = compileRegexp(
  String.raw`${TESTED_COMPONENT.source}|#(?:[0-9a-f]{4}){1,2}|var\(--\w+\)|[-\w]+\([-+*/ ,.%#\w]+\)`,
);

function trialOf(name: string, modernCss = false): ValueTrial {
  return {
    shape: modernCss ? MODERN_COMPONENT : TESTED_COMPONENT,
    confirm(tested, keeping, losing) {
      const value = sourceOfTested(tested);
      const accepts = (policy: Policy): boolean =>
        rulesOf(policy).judgeCssValue(policy, name, value).accepted;
      if (!accepts(keeping) || accepts(losing)) return undefined;
      const html = name.startsWith('_media') ? undefined : findDocument(`${name}: ${value}`, keeping, losing);
      return html === undefined ? { value } : { value, html };
    },
  };
}

function sideOf(policy: Policy, rule: PropertyRule | undefined): Side {
  return { policy, rules: rule ? ruleChain(policy, rule).rules : [] };
}

function findScriptUrl(name: string, before: Side, after: Side): Example | undefined {
  const confirm = (tested: string): Example | undefined =>
    trialOf(name).confirm(tested, after.policy, before.policy);
  const listed = after.rules.flatMap(({ literals }) => scriptUrlsAmong(literals));
  const matched = SCRIPT_URL_STARTS.flatMap(
    (prefix) =>
      findDifference(
        patternsOf(after).filter((pattern) => pattern.stopsAt(prefix) === prefix.length),
        patternsOf(before),
        { prefix, shape: TESTED_COMPONENT, confirm: (tested) => confirm(tested) !== undefined },
      ) ?? [],
  );
  return [...matched, ...listed].map(confirm).find(Boolean);
}

/** A property's values include those of its shorthands, so it changes when they do. */
export function compareProperties(before: Policy, after: Policy): PolicyChange[] {
  return allNames(before.cssProperties, after.cssProperties).flatMap((name) => {
    const [oldRule, newRule] = [before.cssProperties.get(name), after.cssProperties.get(name)];
    const [old, now] = [sideOf(before, oldRule), sideOf(after, newRule)];
    const isInBoth = oldRule !== undefined && newRule !== undefined;
    const changes: ValueChange[] = isInBoth
      ? compareValues(old, now, trialOf(name, before.directives.modernCss || after.directives.modernCss))
      : [{ effect: newRule ? 'allowed' : 'refused' }];
    return changes.map((change) => {
      const example =
        change.effect === 'allowed' && !name.startsWith('_media') ? findScriptUrl(name, old, now) : undefined;
      return {
        ...change,
        kind: isInBoth ? 'property-value' : 'property',
        name,
        ...(example && { example, danger: 'it accepts a script URL' }),
        beforePlace: oldRule?.place,
        afterPlace: newRule?.place,
      };
    });
  });
}
