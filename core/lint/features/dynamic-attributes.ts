import { rulesOf } from '../../engines';
import type { PolicyCheck, Problem } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { directiveElement, fix, setDirective } from '../../policy/checks/fixes';
import { insertInto, setAttribute } from '../../policy/edits';
import { keyOf } from '../../policy/references';
import type { Traits } from '../../policy/traits';
import { placeOfValue, valueOf } from '../../policy/xml';
import { fixedValue } from '../../policy/directives';
import { serversToSuit } from '../../servers';
import { quote } from '../../text/quote';

const readsWildcard = (server: Traits): boolean => rulesOf(server).wildcard === '*';

function* withoutDirective(context: CheckContext): Iterable<Problem> {
  if (context.policy.directives.allowDynamicAttributes) return;
  // Whoever writes "false" has switched the feature off on purpose.
  const directive = directiveElement(context, 'allowDynamicAttributes');
  const isMeant = directive && valueOf(directive, 'value') === 'false';
  for (const element of context.ofKind('dynamic-attribute')) {
    yield {
      ...placeOfValue(element, 'name'),
      ...(isMeant && { severity: 'information' }),
      message: `${quote(keyOf(element))} attributes are stripped until the directive allowDynamicAttributes is true.`,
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
      definition && !isShared && serversToSuit(context).every(readsWildcard)
        ? [definition, element].map((each) => setAttribute(each, 'name', `${name}*`))
        : [];
    yield {
      ...placeOfValue(element, 'name'),
      message: `The last character is taken for the "*", so this allows every attribute that starts with ${quote(name.slice(0, -1))}.`,
      fixes: edits.length > 0 ? [fix(`Change to ${quote(`${name}*`)}`, ...edits)] : [],
    };
  }
}

/** Where a dynamic name is a prefix as written. AntiSamy would read `data-` as every name that starts with `data`. */
function* withLiteralStar(context: CheckContext): Iterable<Problem> {
  const canRename = !serversToSuit(context).some(readsWildcard);
  const listed = new Set(context.ofKind('dynamic-attribute').map(keyOf));
  for (const element of context.ofKind('dynamic-attribute')) {
    const [name, definition] = [keyOf(element), context.references.get(element)];
    const prefix = name.slice(0, -1);
    if (!name.endsWith('*') || !definition || prefix === '' || listed.has(prefix)) continue;
    const uses = [...context.references].flatMap(([use, target]) => (target === definition ? use : []));
    const edits = [definition, ...uses].map((each) => setAttribute(each, 'name', prefix));
    yield {
      ...placeOfValue(element, 'name'),
      message: `${context.traits.software} takes ${quote(name)} for the start of a name, "*" and all, so these attributes are stripped. It needs ${quote(prefix)}.`,
      fixes:
        canRename && !context.policy.commonAttributes.has(prefix)
          ? [fix(`Change to ${quote(prefix)}`, ...edits)]
          : [],
    };
  }
}

export const dynamicAttributes: PolicyCheck = {
  code: 'dynamic-attribute-incomplete',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'A family such as `data-*` needs three pieces: a common attribute whose name ends in `*`, the same name in `dynamic-tag-attributes`, and the directive `allowDynamicAttributes`. While one is missing, the attributes are stripped. Both Java scanners need all three. In Sling from 2.3 the name is a plain prefix: write `data-`, since `data-*` matches nothing.',
  *run(context) {
    // The checks on ignored directives and sections speak for a release that lacks the feature.
    if (fixedValue('allowDynamicAttributes', context.traits) !== undefined) return;
    yield* withoutDirective(context);
    if (!readsWildcard(context.traits)) {
      yield* withLiteralStar(context);
      return;
    }
    yield* withoutListing(context);
    yield* withoutWildcard(context);
  },
};
