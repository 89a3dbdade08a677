export type { AttributeTest as AskedRule, RuleModel as RuleMeanings } from '../rules/model';
