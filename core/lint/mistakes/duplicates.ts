import type { PolicyCheck, Problem } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { removal } from '../../policy/checks/fixes';
import { findDirective } from '../../policy/directives';
import type { ElementKind } from '../../policy/grammar';
import { keyOf } from '../../policy/references';
import { ofKind, placeOf, placeOfValue, valueOf, type XmlElement } from '../../policy/xml';
import { quote } from '../../text/quote';

const WITHOUT_EFFECT = new Set(['description', 'default']);

/** Equal for rules that differ only in layout, comments, notes and the order of their parts. */
function fingerprint({ name, attributes, children }: XmlElement, isTop = true): string {
  const own = attributes.filter((each) => !WITHOUT_EFFECT.has(each.name) && !(isTop && each.name === 'name'));
  const parts = children
    .filter(({ kind }) => kind !== 'category-list')
    .map((child) => fingerprint(child, false));
  return `${name}${JSON.stringify(own.map((each) => [each.name, each.value]).sort())}(${parts.sort().join()})`;
}

/** Replacing a rule of an included file is what includes are for, so only one file is looked at. */
function* findDuplicates(
  context: CheckContext,
  kind: ElementKind,
  noun: string,
  key: (element: XmlElement) => string,
): Iterable<Problem> {
  const scopes =
    kind === 'tag-attribute'
      ? context.ofKind('tag').map(({ children }) => children)
      : context.documents.map((document) => ofKind(document, kind));
  for (const scope of scopes) {
    const elements = scope.filter((element) => element.kind === kind);
    const winners = new Map(elements.map((element) => [key(element), element]));
    for (const element of elements) {
      const winner = winners.get(key(element));
      if (!winner || winner === element || key(element) === '') continue;
      const isSame = fingerprint(element) === fingerprint(winner);
      const outcome = isSame
        ? 'in the same way, so this one is not needed'
        : 'differently. The last one wins, and this one is ignored';
      yield {
        ...placeOfValue(element, 'name'),
        ...(isSame && { severity: 'information' }),
        message: `The ${noun} ${quote(valueOf(element, 'name'))} is defined again further down, ${outcome}.`,
        related: [{ ...placeOf(winner), message: 'This one wins.' }],
        fixes: [removal(element, `the ignored ${noun}`)],
      };
    }
  }
}

function duplicateCheck(
  noun: string,
  kinds: ElementKind[],
  consequence: string,
  key: (element: XmlElement, context: CheckContext) => string = keyOf,
): PolicyCheck {
  return {
    code: `duplicate-${noun}`,
    severity: 'warning',
    summary: `One file defines the same ${noun} twice. ${consequence} When both say the same, the mark is only information.`,
    *run(context) {
      // Binding refuses these repeats, and another check says so.
      const refused = context.traits.policyReader === 'binding' ? ['directive', 'tag-attribute'] : [];
      for (const kind of kinds.filter((each) => !refused.includes(each)))
        yield* findDuplicates(context, kind, noun, (element) => key(element, context));
    },
  };
}

export const DUPLICATE_CHECKS: readonly PolicyCheck[] = [
  duplicateCheck(
    'tag',
    ['tag'],
    'The rules are not merged: the last one wins, so attributes that only the first lists are stripped.',
  ),
  duplicateCheck(
    'attribute',
    ['common-attribute', 'global-attribute', 'dynamic-attribute', 'tag-attribute'],
    'Within a section or a tag the last one wins, so values that only the first accepts are stripped.',
  ),
  duplicateCheck(
    'property',
    ['property'],
    'The last one wins, so CSS values that only the first accepts are stripped.',
  ),
  duplicateCheck(
    'regexp',
    ['common-regexp'],
    'The last one decides for every reference, even those above it.',
    (element) => valueOf(element, 'name'),
  ),
  duplicateCheck(
    'directive',
    ['directive'],
    'The last one wins.',
    (element, { traits }) => findDirective(valueOf(element, 'name'), traits) ?? '',
  ),
];
