import type { RuleModel } from '../../rules/model';
import { USER_GUIDE_RULES } from '../../rules/user-guide';
import type { Scanner } from './versions/difference';

const { outcomes, onInvalid } = USER_GUIDE_RULES;

export const RULES: Readonly<Record<Scanner, RuleModel>> = {
  dom: {
    ...USER_GUIDE_RULES,
    appliedBy: "Java's DOM scanner",
    outcomes: { ...outcomes, truncate: 'stays, without its attributes and child elements' },
    asksEmptyTagList: true,
  },
  sax: {
    ...USER_GUIDE_RULES,
    appliedBy: "Java's SAX scanner",
    onInvalid: { ...onInvalid, encodeTag: 'removeAttribute' },
  },
};
