// All the work that can take long. A task takes and gives plain data, so it can run in any thread.
import type { OpenDocument } from '../open-document';
import type { Session } from '../session';
import { check } from './check';
import { checkWorkspace } from './check-workspace';
import { comparePolicyFiles } from './compare';
import { LANGUAGE_FEATURES, resolveRemoval } from './language-features';
import { listPolicies } from './list-policies';
import { inlinePreview, preview } from './previews';
import { sanitizeDocument, sanitizeRanges, sanitizeWithImports } from './sanitize';
import { suggestMode } from './suggest-mode';
import { testTargets, testValueAt } from './test-value';

export const DOCUMENT_TASKS = {
  ...LANGUAGE_FEATURES,
  check,
  resolveRemoval,
  inlinePreview,
  preview,
  sanitizeDocument,
  sanitizeWithImports,
  sanitizeRanges,
  testTargets,
  testValueAt,
} satisfies Record<string, (session: Session, open: OpenDocument, params: never) => unknown>;

export const WORKSPACE_TASKS = {
  checkWorkspace,
  comparePolicyFiles,
  listPolicies,
  suggestMode,
} satisfies Record<string, (session: Session, params: never) => unknown>;

export type DocumentTasks = typeof DOCUMENT_TASKS;
export type WorkspaceTasks = typeof WORKSPACE_TASKS;
