import type { ContentFeatures } from '../features';
import { codeAction } from './code-actions';
import { hover } from './hover';
import { inlayHint } from './inlay-hints';
import { resolveRemoval } from './removal-actions';

export { CONTENT_ACTION_KINDS } from './action-kinds';

export const contentFeatures: ContentFeatures = { hover, codeAction, resolveRemoval, inlayHint };
