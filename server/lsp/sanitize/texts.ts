// Cleans HTML that is no document of ours: a paste, or a selection in another kind of file.
import { removeAllLosses } from '../../../core/content/remove';
import { isDropped } from '../../../core/judge/finding';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import type { Requests } from '../../protocol';
import { scanUnder } from '../../workspace/check-document';
import { kindOf } from '../../workspace/fields/which-files';
import { policyInfoOf } from '../plumbing/scan-content';
import type { Session } from '../plumbing/session';
import { fileOfUri } from '../plumbing/uris';
import { questionOfLogic } from './edits';

type Request = Requests['antisamy/sanitizeTexts'];

const IN_DATA =
  'Sanitize the selection as HTML? That may break quotes and rows, as this is a data file with no field named.';

export function sanitizeTexts(
  session: Session,
  { uri, texts, keepsLayout }: Request['params'],
): Request['result'] & { readonly question?: string | undefined } {
  const file = fileOfUri(uri);
  const setup = session.workspace.setupFor(file);
  if (setup.status !== 'ready') return { failure: setup.reason };
  const cleaned: string[] = [];
  for (const text of texts) {
    const checked = scanUnder(setup, file, text, { skipsVisibility: true });
    if (checked.status !== 'ready') return { failure: checked.reason };
    const fix = keepsLayout ? removeAllLosses(text, setup.policy) : undefined;
    const smaller = fix && 'edits' in fix ? applyEdits(text, fix.edits) : undefined;
    // Where small edits leave a loss, the clean output does not.
    const isDone = smaller !== undefined && !scan(smaller, setup.policy).findings.some(isDropped);
    cleaned.push(isDone ? smaller : checked.result.cleanHtml);
  }
  // A paste replaces nothing that the user has.
  const replaced = keepsLayout ? texts.filter((text, index) => text !== cleaned[index]) : [];
  const isData = replaced.some((text) => kindOf(session.workspace, file, 'found', () => text) === 'data');
  return {
    texts: cleaned,
    policy: policyInfoOf(session, setup.selection, setup.warnings),
    question: isData ? IN_DATA : questionOfLogic('the selection', replaced.join('\n')),
  };
}
