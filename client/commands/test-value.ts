import { InputBoxValidationSeverity, window, type InputBoxValidationMessage } from 'vscode';
import type { ValueTest } from '../../server/protocol';
import { coalesce } from '../coalesce';
import { currentEditor } from '../documents';
import { showError } from '../notifications';
import { succeeded, type Server } from '../server';
import { plain } from '../text/plain';

/** Judges what the user types, on each keystroke, by the rule under the cursor. */
export async function testValue(server: Server): Promise<void> {
  const editor = currentEditor();
  if (!editor) throw new Error('Put the cursor on an attribute, a property or a regexp of a policy first.');
  const { line, character } = editor.selection.active;
  const place = { uri: editor.document.uri.toString(), position: { line, character } };
  const test = async (value: string): Promise<ValueTest> =>
    succeeded(await server.request('antisamy/testValue', { ...place, value }));

  const { target } = await test('');
  const input = window.createInputBox();
  input.title = plain(`Test Value: ${target}`);
  input.placeholder = 'Type a value to see whether it passes';
  input.ignoreFocusOut = true;
  const judge = coalesce(async () => {
    input.validationMessage = describeVerdict(await test(input.value));
  }, showError);
  input.onDidChangeValue(judge);
  input.onDidAccept(() => input.hide());
  input.onDidHide(() => input.dispose());
  input.show();
  judge();
}

function describeVerdict({ passes, tested, message }: ValueTest): InputBoxValidationMessage {
  return {
    message: `${passes ? '$(pass)' : '$(error)'} ${plain(`${message} Tested as ${JSON.stringify(tested)}.`)}`,
    severity: passes ? InputBoxValidationSeverity.Info : InputBoxValidationSeverity.Warning,
  };
}
