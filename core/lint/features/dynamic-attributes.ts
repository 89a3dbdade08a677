import type { PolicyCheck, Problem } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { directiveElement, fix, setDirective } from '../../policy/checks/fixes';
import { insertInto, setAttribute } from '../../policy/edits';
import { keyOf } from '../../policy/references';
import { placeOfValue, valueOf } from '../../policy/xml';
import { quote } from '../../text/quote';

function* withoutDirective(context: CheckContext): Iterable<Problem> {
  if (context.policy.directives.allowDynamicAttributes) return;
  // Whoever writes "false" has switched the feature off on purpose.
  const directive = directiveElement(context, 'allowDynamicAttributes');
  const isMeant = directive && valueOf(directive, 'value') === 'false';
  for (const element of context.ofKind('dynamic-attribute')) {
    yield {
      ...placeOfValue(element, 'name'),
      ...(isMeant && { severity: 'information' }),
      message: `${quote(keyOf(element))} attributes are stripped, by Java's DOM and SAX scanners alike, until the directive allowDynamicAttributes is true.`,
      fixes: setDirective(context, 'allowDynamicAttributes', 'true'),
    };
  }
}

function* withoutListing(context: CheckContext): Iterable<Problem> {
  const listed = new Set(context.ofKind('dynamic-attribute').map(keyOf));
  const { root } = context.sources.main;
  for (const element of context.ofKind('common-attribute', 'global-attribute', 'tag-attribute')) {
    const name = keyOf(element);
    if (!name.endsWith('*') || listed.has(name)) continue;
    const listing =
      root &&
      element.kind === 'common-attribute' &&
      insertInto(root, 'dynamic-tag-attributes', { name: 'attribute', attributes: { name } });
    yield {
      ...placeOfValue(element, 'name'),
      message: `${quote(name)} attributes are stripped: "*" is a wildcard only for a common attribute that <dynamic-tag-attributes> lists.`,
      fixes: listing ? [fix('List it in <dynamic-tag-attributes>', listing)] : [],
    };
  }
}

function* withoutWildcard(context: CheckContext): Iterable<Problem> {
  for (const element of context.ofKind('dynamic-attribute')) {
    const name = keyOf(element);
    if (name === '' || name.endsWith('*')) continue;
    const definition = context.references.get(element);
    const isShared = [...context.references].some(
      ([other, target]) => other !== element && target === definition,
    );
    const edits =
      definition && !isShared
        ? [definition, element].map((each) => setAttribute(each, 'name', `${name}*`))
        : [];
    yield {
      ...placeOfValue(element, 'name'),
      message: `The last character is taken for the "*", so this allows every attribute that starts with ${quote(name.slice(0, -1))}.`,
      fixes: edits.length > 0 ? [fix(`Change to ${quote(`${name}*`)}`, ...edits)] : [],
    };
  }
}

export const dynamicAttributes: PolicyCheck = {
  code: 'dynamic-attribute-incomplete',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'A family such as `data-*` needs three pieces: a common attribute whose name ends in `*`, the same name in `dynamic-tag-attributes`, and the directive `allowDynamicAttributes`. While one is missing, the attributes are stripped. Both Java scanners need all three.',
  *run(context) {
    yield* withoutDirective(context);
    yield* withoutListing(context);
    yield* withoutWildcard(context);
  },
};
