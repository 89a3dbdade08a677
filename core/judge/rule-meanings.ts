import type { AttributeRule } from '../policy/model';

export interface AskedRule {
  readonly rule: AttributeRule;
  readonly scope: 'tag' | 'global' | 'dynamic';
  readonly seesCapitals: boolean;
}
