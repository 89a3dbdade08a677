// What the language server does with content.
// The command line imports each part by itself, so that it starts with only what it runs.

// What becomes of it
export { isUnfinished, kindOfLoss, nameInKind, nameLoss } from './content/kinds';
export { isOversize, oversizeIn } from './content/oversize';
export { noOutcomes, verdictOn, type Verdict } from './content/verdict';
export { outcomeOf } from './content/verdict/count-scan';
export { noticeabilityOf } from './content/verdict/noticeability';
export { isInvisible, withVisibility } from './content/visibility';

// What it is
export { looksLikeHtml } from './content/looks-like-html';
export { findTemplateLogic, templateNotice, type TemplateLogic } from './content/templates';

// Why
export { explainAt, type Explanation } from './content/explain';
export { markdownStyle, plainStyle, type Locate } from './content/explain/styles';
export { type ExplainContext } from './content/explain/words';

// Fix the content
export { describeLeftovers, type Edits, type Fix } from './content/fixes/fix';
export { findRespelling, fixFromScanned, isAboutSpace, type Respelling } from './content/fixes/keep-text';
export {
  pairStart,
  refusalOver,
  removalEdits,
  removeAllLosses,
  removeFromScanned,
} from './content/fixes/remove';
export { sanitizeSelection } from './content/fixes/sanitize-selection';

// Fix the policy
export { learnPolicy, type Learnt, type Sample } from './learn/learn';
export { describeRest } from './learn/survey';
export { allowInPolicy } from './widen/allow';
export { allowKindInPolicy } from './widen/allow-kind';
export { planFor, setDirective } from './widen/planner';
