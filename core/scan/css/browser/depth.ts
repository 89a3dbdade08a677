import { LIMITS } from '../../../limits';
import type { Span } from '../../../text/span';
import { Outline } from './outline';

/** Applies the limit on nesting to text that Java skips unread. A rough count first spares tokenizing it. */
export function checkDepth(css: string, span: Span): void {
  let depth = 0;
  for (let offset = span.start; offset < span.end && depth <= LIMITS.cssNesting.most; offset++) {
    const character = css[offset];
    if (character === '{' || character === '(' || character === '[') depth++;
    else if (character === '}' || character === ')' || character === ']') depth--;
  }
  if (depth > LIMITS.cssNesting.most) new Outline(css, span);
}
