import type { MarkupAllowList } from './checker';

/** What Sling writes from 2.3 under any policy: `style`, `rel`, and padding after a brace or a backtick. */
export function withSlingsAdditions<List extends MarkupAllowList>(allowed: List): List {
  const unpadded = (value: string) =>
    value.replaceAll('{\u200b', '{').replace(value.includes('`') ? / $/ : /$^/, '');
  return {
    ...allowed,
    comments: false,
    splitsBraces: true,
    addsRel: true,
    attribute: (tag, name, value) => name === 'style' || allowed.attribute(tag, name, unpadded(value)),
  };
}
