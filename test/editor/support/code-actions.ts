import { commands } from 'vscode';
import { eventually } from './eventually';
import { moveTo } from './files';
import { page } from './workbench';

/** Opens the Quick Fix menu where `|` stands in `text`, and returns its entry with this title. */
export async function openQuickFix(document, text, title) {
  const entry = page.locator('.action-widget .monaco-list-row.action', { hasText: title }).first();
  // A check that arrives meanwhile can close the menu.
  await eventually(async () => {
    await moveTo(document, text);
    await commands.executeCommand('editor.action.quickFix');
    await entry.waitFor({ timeout: 5000 });
  });
  return entry;
}

export async function applyQuickFix(document, text, title) {
  const entry = await openQuickFix(document, text, title);
  // The menu ignores the pointer until it has moved.
  await entry.hover({ force: true });
  await entry.click();
}
