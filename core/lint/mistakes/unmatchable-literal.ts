import { rulesOf } from '../../engines';
import { testedComponents } from '../../judge/css';
import { serversToSuit } from '../../servers';
import { judgeValue } from '../../judge/values';
import type { PolicyCheck, PolicyFix, Problem } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { changeTo, fix } from '../../policy/checks/fixes';
import { derived } from '../../text/memo';
import { insertChildren, insertInto, removeElement, setAttribute, type NewElement } from '../../policy/edits';
import { ruleAround } from '../../policy/kinds';
import { keyOf } from '../../policy/references';
import { readAttributeRule } from '../../policy/value-rules';
import { attributeOf, descendantsOf, placeOfValue, valueOf, type XmlElement } from '../../policy/xml';
import { excerpt, listInWords, quote } from '../../text/quote';

const PLAIN_KEYWORD = /^-?[a-z][a-z\d-]*$/;
/** Several words with no quotes, alone or between commas. */
const FONT_NAME = /(?<=^\s*|,\s*)\p{L}[\p{L}\d_-]*(?: [\p{L}\d_-]+)+(?=\s*(?:,|$))/gu;

/** A spelling that another version tests for has to stay. */
function respell(
  context: CheckContext,
  literal: XmlElement,
  property: XmlElement,
  tested: string,
): PolicyFix[] {
  const value = valueOf(literal, 'value');
  const matchesElsewhere = serversToSuit(context).some(
    (server) =>
      testedComponents(value, server.cssVariant)[0] ===
      (rulesOf(server).lowerCasesValues ? value : value.toLowerCase()),
  );
  if (!matchesElsewhere) return changeTo(literal, 'value', tested);
  return [
    fix(
      `Add ${quote(tested)}`,
      insertInto(property, 'literal-list', { name: 'literal', attributes: { value: tested } }),
    ),
  ];
}

/** A literal of several components becomes one for each, in every spelling that a possible server tests. */
function listParts(context: CheckContext, literal: XmlElement, title: string, value: string): PolicyFix[] {
  const parts = new Set(
    serversToSuit(context).flatMap(({ cssVariant }) => testedComponents(value, cssVariant)),
  );
  const list = literal.parent;
  const listed = new Set(list && descendantsOf(list, 'literal').map((other) => valueOf(other, 'value')));
  const [first, second, ...more] = [...parts].filter((part) => !listed.has(part));
  if (!list || first === undefined) return [fix('Remove the literal', removeElement(literal))];
  const element = (part: string): NewElement => ({ name: 'literal', attributes: { value: part } });
  const added = second === undefined ? [] : [insertChildren(list, element(second), ...more.map(element))];
  return [fix(title, setAttribute(literal, 'value', first), ...added)];
}

function split(context: CheckContext, literal: XmlElement, property: string): PolicyFix[] {
  const value = valueOf(literal, 'value');
  const quoted = /^font(?:-family)?$/.test(property) ? value.replace(FONT_NAME, "'$&'") : value;
  return [
    ...(quoted === value
      ? []
      : listParts(context, literal, `Quote the font name: ${excerpt(quoted)}`, quoted)),
    ...listParts(context, literal, 'List each part', value),
  ];
}

function inProperty(context: CheckContext, literal: XmlElement, property: XmlElement): Problem | undefined {
  const value = valueOf(literal, 'value');
  if (value === '' || PLAIN_KEYWORD.test(value)) return undefined;
  const { policy } = context;
  const name = keyOf(property);
  const rule = policy.cssProperties.get(name);
  if (!context.isInForce(property, rule) || name.startsWith('_media')) return undefined;
  const { accepted, components } = rulesOf(policy).judgeCssValue(policy, name, value);
  const tested = components.flatMap((component) => component.tested ?? []);
  if (tested.length === 0 || accepted || tested[0] === value) return undefined;
  return {
    ...placeOfValue(literal, 'value'),
    message: `${quote(`${name}: ${value}`)} is stripped in spite of this literal, because it is tested as ${listInWords(tested.map((part) => quote(part)))}.`,
    fixes:
      tested.length === 1 && tested[0]
        ? respell(context, literal, property, tested[0])
        : split(context, literal, name),
  };
}

const acceptsEmptyValue = derived(({ policy }: CheckContext) =>
  derived(
    (attribute: XmlElement) =>
      judgeValue(readAttributeRule(attribute, policy.regexps), '').outcome === 'accepted',
  ),
);

function inAttribute(context: CheckContext, literal: XmlElement, attribute: XmlElement): Problem | undefined {
  if (attributeOf(literal, 'value')?.value !== '') return undefined;
  if (acceptsEmptyValue(context)(attribute)) return undefined;
  return {
    ...placeOfValue(literal, 'value'),
    message: `An empty literal is skipped, so an empty ${quote(keyOf(attribute))} is stripped all the same.`,
    fixes: [
      fix(
        'Accept the empty value with a regexp',
        removeElement(literal),
        insertInto(attribute, 'regexp-list', { name: 'regexp', attributes: { value: '^$' } }),
      ),
    ],
  };
}

export const unmatchableLiteral: PolicyCheck = {
  code: 'unmatchable-literal',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'A value is stripped although it is listed. An attribute’s empty literal is skipped. A CSS value is tested one normalised, lower-cased component at a time, so `10px` has to be listed as `10.0px`, and in the Java modes `Arial` as `arial`. A font name with a space needs its quotes.',
  *run(context) {
    for (const literal of context.ofKind('literal')) {
      const rule = ruleAround(literal);
      const judge =
        rule?.kind === 'property'
          ? inProperty
          : rule?.kind === 'common-attribute' || rule?.kind === 'tag-attribute'
            ? inAttribute
            : undefined;
      const problem = rule && judge?.(context, literal, rule);
      if (problem) yield problem;
    }
  },
};
