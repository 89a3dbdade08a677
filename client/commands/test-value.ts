import { InputBoxValidationSeverity, window, type InputBoxValidationMessage } from 'vscode';
import type { Position } from 'vscode-languageclient';
import type { ValueTest } from '../../server/protocol';
import { coalesce } from '../coalesce';
import { currentEditor } from '../documents';
import { showError } from '../notifications';
import { succeeded, type Server } from '../server';
import { plain } from '../text/plain';

/** Judges what the user types, on each keystroke, by the rule under the cursor. */
export async function testValue(server: Server): Promise<void> {
  const editor = currentEditor();
  if (!editor || (await server.awaitStatus(editor.document.uri))?.kind !== 'policy')
    throw new Error('Open a policy first.');
  const uri = editor.document.uri.toString();
  const { line, character } = editor.selection.active;
  const target = await targetAt(server, uri, { line, character });
  if (!target) return;

  const input = window.createInputBox();
  input.title = plain(`Test Value: ${target.label}`);
  input.placeholder = 'Type a value to see whether it passes';
  input.ignoreFocusOut = true;
  const judge = coalesce(async () => {
    const params = { uri, position: target.position, value: input.value };
    input.validationMessage = describeVerdict(succeeded(await server.request('antisamy/testValue', params)));
  }, showError);
  input.onDidChangeValue(judge);
  input.onDidAccept(() => input.hide());
  input.onDidHide(() => input.dispose());
  input.show();
  judge();
}

interface Target {
  readonly label: string;
  readonly position: Position;
}

/** The rule at `position`; where there is none, the user picks one. */
async function targetAt(server: Server, uri: string, position: Position): Promise<Target | undefined> {
  const here = await server.request('antisamy/testValue', { uri, position, value: '' });
  if (!('failure' in here)) return { label: here.target, position };

  const targets = await server.request('antisamy/listTestTargets', { uri });
  if (targets.length === 0) throw new Error('This file has no attribute, CSS property or regexp to test.');
  const items = targets.map((target) => ({ label: plain(target.label), description: target.kind, target }));
  return (await window.showQuickPick(items, { title: 'Test Value', placeHolder: 'Which rule?' }))?.target;
}

function describeVerdict({ passes, tested, stopsAt, message }: ValueTest): InputBoxValidationMessage {
  const shown = stopsAt === undefined ? tested : `${tested.slice(0, stopsAt)}▸${tested.slice(stopsAt)}`;
  return {
    message: `${passes ? '$(pass)' : '$(error)'} ${plain(`${message} Tested as "${shown}".`)}`,
    severity: passes ? InputBoxValidationSeverity.Info : InputBoxValidationSeverity.Warning,
  };
}
