// How releases read HTML. Each example shows what the parser hands to the policy, written out as HTML.
// Up to 1.7.2 a parser keeps state from one scan to the next. These rows describe one that has read a page before
// and has no `form`, `svg` or `template` left open.
import { TOKEN_DIFFERENCES } from './html-tokens';
import { TREE_DIFFERENCES } from './html-tree';

export const HTML_DIFFERENCES = { ...TOKEN_DIFFERENCES, ...TREE_DIFFERENCES };
