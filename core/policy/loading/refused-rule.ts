import { quote } from '../../text/quote';
import { actionsIn, writtenAction } from '../actions';
import type { PolicyCheck, Problem } from '../checks/check';
import type { CheckContext } from '../checks/context';
import { changeTo, directiveElement, fix, removal, setDirective } from '../checks/fixes';
import { insertChildren } from '../edits';
import { didYouMean, nearest } from '../checks/wording';
import { keyOf } from '../references';
import { attributeOf, descendantsOf, placeOf, placeOfValue, valueOf, type XmlElement } from '../xml';

function* repeats(
  elements: readonly XmlElement[],
  key: (element: XmlElement) => string,
  noun: string,
  software: string,
): Iterable<Problem> {
  const lasts = new Map(elements.map((element) => [key(element), element]));
  for (const element of elements) {
    const last = lasts.get(key(element));
    if (!last || last === element) continue;
    yield {
      ...placeOfValue(element, 'name'),
      message: `${software} refuses a policy that repeats the ${noun} ${quote(key(element))}.`,
      related: [{ ...placeOf(last), message: 'The last one.' }],
      fixes: [removal(element, `this ${noun}`)],
    };
  }
}

function* refusedAction(tag: XmlElement, { traits }: CheckContext): Iterable<Problem> {
  const [action, known] = [writtenAction(tag), actionsIn(traits)];
  if (!attributeOf(tag, 'action') || known.some((each) => each === action)) return;
  const suggestion = nearest(action, known);
  const choices = action === 'encode' ? ['filter'] : suggestion ? [suggestion] : known;
  yield {
    ...placeOfValue(tag, 'action'),
    message: `${traits.software} refuses a policy with the action ${quote(valueOf(tag, 'action'))}.${didYouMean(suggestion)}`,
    fixes: choices.flatMap((choice) => changeTo(tag, 'action', choice)),
  };
}

function* withoutDynamicAttributes(context: CheckContext): Iterable<Problem> {
  const { root } = context.sources.main;
  if (!root || !context.traits.requiresDynamicAttributes) return;
  const [place, refuses] = [
    placeOf(root, root.nameSpan),
    `${context.traits.software} refuses a policy without`,
  ];
  const [section, directive] = ['dynamic-tag-attributes', 'allowDynamicAttributes'] as const;
  if (context.ofKind(section).length === 0) {
    const fixes = [fix(`Add <${section}>`, insertChildren(root, { name: section }))];
    yield { ...place, message: `${refuses} <${section}>, even if it would be empty.`, fixes };
  }
  if (!directiveElement(context, directive))
    yield {
      ...place,
      message: `${refuses} the directive ${directive}.`,
      fixes: setDirective(context, directive, 'false'),
    };
}

export const refusedRule: PolicyCheck = {
  code: 'refused-rule',
  severity: 'error',
  appliesTo: ({ policyReader }) => policyReader === 'binding',
  summary:
    'From 2.3, Sling refuses a policy that repeats a directive, lists an attribute twice in a validated tag, or has the action `encode` or an unknown one. Up to 2.4.0 it also needs `<dynamic-tag-attributes>` and the directive `allowDynamicAttributes`.',
  *run(context) {
    const { software } = context.traits;
    yield* withoutDynamicAttributes(context);
    yield* repeats(context.ofKind('directive'), (each) => valueOf(each, 'name'), 'directive', software);
    for (const tag of new Map(context.ofKind('tag').map((each) => [keyOf(each), each])).values()) {
      yield* refusedAction(tag, context);
      if (writtenAction(tag) === 'validate')
        yield* repeats(descendantsOf(tag, 'tag-attribute'), keyOf, 'attribute', software);
    }
  },
};
