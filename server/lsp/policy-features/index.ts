import type { PolicyFeatures } from '../features';
import { completion } from './completion';
import { definition } from './definition';
import { hover } from './hover';
import { documentLink } from './links';
import { documentSymbol } from './outline';
import { references } from './references';
import { prepareRename, rename } from './rename';

export const COMPLETION_TRIGGERS = ['<', '/', '"', "'"];

export const policyFeatures: PolicyFeatures = {
  completion,
  hover,
  definition,
  references,
  prepareRename,
  rename,
  documentSymbol,
  documentLink,
};
