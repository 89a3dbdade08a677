import { byTagName } from '../../html/by-tag-name';
import { derived } from '../../text/derived';
import type { Policy } from '../../policy/model';
import { fateOfTag, type Fate } from './fate';
import { embedRuleForParam } from './param';

/** What a policy says of each tag, worked out and worded once. */
export const fatesUnder = derived((policy: Policy) =>
  byTagName((name): Fate => {
    const embed = name === 'param' ? embedRuleForParam(policy) : undefined;
    return embed ? { action: 'validate', tagRule: embed } : fateOfTag(policy, name);
  }),
);
