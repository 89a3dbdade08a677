// What the language server does with policies.
// The command line imports each part by itself, so that it starts with only what it runs.

// Check one
export { CHECK_GROUPS } from './lint/catalogue';
export { ignoreFix } from './lint/ignore-comments';

// Write one
export { complete, type Suggestion } from './authoring/completion';
export { describePolicy, type EffectiveLine } from './authoring/effective-policy';
export { hover as hoverInPolicy } from './authoring/hover';
export { findDefinition, findLinks, findReferences } from './authoring/navigation';
export { outline, type OutlineItem, type OutlineKind } from './authoring/outline';
export { prepareRename as findRenamable, rename as renameInPolicy } from './authoring/rename';
export { listTestTargets, testValue } from './authoring/test-value';

// Change the policy or the server
export { type PolicyChange } from './compare/change';
export { compareContent, CONTENT_SIDES, type ContentSide } from './compare/compare-content';
export { comparePolicies } from './compare/compare-policies';
export { describeChange, groupChanges } from './compare/describe-change';
export { describeUpgrade, type UpgradeLine } from './upgrade/describe';
export { Upgrade } from './upgrade/upgrade';
