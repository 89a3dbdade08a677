import type { PolicyCheck } from '../../policy/checks/check';
import type { Policy } from '../../policy/model';
import type { Place } from '../../text/span';

function placesThatAllowStyle({ tags, globalAttributes }: Policy): Place[] {
  const validated = [...tags.values()].filter(({ action }) => action === 'validate');
  const rules = [
    globalAttributes.get('style'),
    ...validated.map(({ attributes }) => attributes.get('style')),
  ];
  const attributes = rules.flatMap((rule) => (rule ? (rule.reference ?? rule.place) : []));
  return [
    ...attributes.slice(0, 1),
    ...validated.filter(({ name }) => name === 'style').map(({ place }) => place),
  ];
}

export const styleWithoutCssRules: PolicyCheck = {
  code: 'style-without-css-rules',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'The `style` attribute or tag is allowed, but `css-rules` is empty. CSS is judged only by `css-rules`, never by the attribute’s own lists, so every declaration is stripped.',
  *run(context) {
    if (context.policy.cssProperties.size > 0) return;
    for (const place of placesThatAllowStyle(context.policy)) {
      yield {
        ...context.nameAt(place),
        message: '"style" is allowed, but <css-rules> has no property, so all of its CSS is stripped.',
      };
    }
  },
};
