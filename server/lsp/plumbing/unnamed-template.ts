import { findTemplateLogic, type TemplateLogic } from '../../../core/content/template-logic';
import { holdsFields } from '../../workspace/fields/which-files';
import type { OpenDocument } from './open-document';
import type { Session } from './session';

/** One edit brings marks, hints and actions, which all ask. */
let last: { text: string; logic: TemplateLogic | undefined } | undefined;

/**
 * The logic that makes a document a template, unless `include` says that it is content. The editor shows no marks
 * in such a document. `check` never asks, so that no file can exempt itself.
 */
export function unnamedTemplate(
  { workspace }: Session,
  { file, document }: OpenDocument,
): TemplateLogic | undefined {
  if (workspace.includes(file) || holdsFields(workspace, file)) return undefined;
  const text = document.getText();
  if (last?.text !== text) last = { text, logic: findTemplateLogic(text) };
  return last.logic;
}
