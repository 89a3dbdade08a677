import { DIRECTIVE_NAMES, type DirectiveName } from '../policy/directives';
import type { Policy } from '../policy/model';
import { compareAttributes } from './attributes';
import { rankOf, type PolicyChange } from './change';
import { compareProperties } from './properties';
import { compareImports, compareSelectors } from './stylesheets';
import { compareTagLists, compareTags } from './tags';

/** The directives that let more content through when they are on, or higher. */
const PERMISSIVE: ReadonlySet<DirectiveName> = new Set<DirectiveName>([
  'allowDynamicAttributes',
  'embedStyleSheets',
  'maxInputSize',
  'maxStyleSheetImports',
  'modernCss',
  'preserveComments',
  'validateParamAsEmbed',
]);

function compareDirectives(before: Policy, after: Policy): PolicyChange[] {
  return DIRECTIVE_NAMES.flatMap((name) => {
    const [old, now] = [before.directives[name], after.directives[name]];
    if (old === now) return [];
    const isFetching = name === 'embedStyleSheets' && now === true;
    return {
      effect: !PERMISSIVE.has(name) ? 'changed' : Number(now) > Number(old) ? 'allowed' : 'refused',
      kind: 'directive',
      name,
      before: String(old),
      after: String(now),
      ...(isFetching && { danger: 'the server fetches addresses that the content names' }),
      beforePlace: before.directivePlaces[name],
      afterPlace: after.directivePlaces[name],
    };
  });
}

const COMPARISONS = [
  compareDirectives,
  compareTags,
  compareAttributes,
  compareProperties,
  compareSelectors,
  compareImports,
  compareTagLists,
];

/** What a change of policy means for content: new dangers, then what is newly allowed, newly refused, or only changed. */
export function comparePolicies(before: Policy, after: Policy): PolicyChange[] {
  return COMPARISONS.flatMap((compare) => compare(before, after)).sort((a, b) => rankOf(a) - rankOf(b));
}
