import type { Failure } from '../../protocol';
import { applyEdit } from '../apply-edit';
import type { LanguageServer } from '../language-server';
import { isPendingFix } from '../offers';
import { editOfFix } from '../requests/code-actions';
import type { Outcome } from './sanitize';

export async function applyFix(server: LanguageServer, fix: unknown): Promise<Outcome | Failure> {
  if (!isPendingFix(fix)) return { failure: 'The command takes the arguments that its code action gave.' };
  const edit = await editOfFix(server, fix);
  if ('failure' in edit) return edit;
  const done = { applied: true, message: fix.title, warnings: [], quiet: true };
  return (await applyEdit(server, fix.title, edit)) ?? done;
}
