import type { CodeAction } from 'vscode-languageserver';
import { allowInPolicy } from '../../../core/assist/allow';
import type { Finding } from '../../../core/scan/finding';
import { COMMANDS } from '../../protocol';
import type { ContentContext } from '../features';
import { QUICK_FIX } from './action-kinds';

/** Where there is none, the hover says why. */
export function allowActions(
  { document, locator, policyInfo, sources }: ContentContext,
  loss: Finding,
): CodeAction[] {
  const allowance = allowInPolicy(sources, loss);
  if ('refusal' in allowance) return [];
  const { allows, edits } = allowance;
  const title = `Allow in policy: ${allows}`;
  if (!policyInfo.builtIn) return [{ title, kind: QUICK_FIX, edit: locator.editFiles(edits) }];
  const starterEdits = edits.map((edit) => ({ range: locator.locate(edit).range, newText: edit.text }));
  return [
    {
      title: `${title} (copies the starter into the workspace first)`,
      kind: QUICK_FIX,
      command: { title, command: COMMANDS.copyStarter, arguments: [document.uri, starterEdits] },
    },
  ];
}
