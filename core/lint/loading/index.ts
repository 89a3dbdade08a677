import type { PolicyCheck } from '../check';
import { malformedXml } from './malformed-xml';

/** The checks that can stop a policy from loading. */
export const LOADING_CHECKS: readonly PolicyCheck[] = [malformedXml];
