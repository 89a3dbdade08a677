import { DIRECTIVE_NAMES, type DirectiveName } from '../policy/directives';
import type { Policy } from '../policy/model';
import type { PolicyChange } from './change';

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

export function compareDirectives(before: Policy, after: Policy): PolicyChange[] {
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
