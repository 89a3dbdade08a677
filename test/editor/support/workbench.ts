// What the extension API cannot show or do, through the workbench's own page.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { commands, ConfigurationTarget, workspace } from 'vscode';
import { eventually, PATIENCE_MS } from './eventually';

export let page;

export async function connectToWorkbench() {
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${process.env.WORKBENCH_DEBUG_PORT}`);
  page = browser.contexts()[0].pages()[0];
  page.setDefaultTimeout(PATIENCE_MS);
  await page.locator('.monaco-workbench').waitFor();
}

export const statusItem = () => page.locator('.statusbar-item[id="antisamy-editor.antisamy.status"]');
export const quickInput = () => page.locator('.quick-input-widget');
export const notification = (text) => page.locator('.notification-list-item', { hasText: text }).first();
export const hover = () => page.locator('.monaco-editor .monaco-hover:visible');

/** The one webview that is open. */
export const webview = () => page.frameLocator('iframe.webview').frameLocator('#active-frame');

export function expectText(locator, pattern) {
  return eventually(async () => assert.match((await locator.innerText()).replaceAll('\u00a0', ' '), pattern));
}

export async function pick(label) {
  await quickInput().locator('.monaco-list-row', { hasText: label }).first().click();
}

/** Runs a command as a user does, which also shows that the palette offers it here. */
export async function runFromPalette(title) {
  await commands.executeCommand('workbench.action.quickOpen', `>AntiSamy: ${title}`);
  await pick(`AntiSamy: ${title}`);
}

export function setSetting(key, value) {
  return workspace.getConfiguration().update(key, value, ConfigurationTarget.Global);
}

const THEMES = {
  light: ['Default Light Modern', 'vs'],
  dark: ['Default Dark Modern', 'vs-dark'],
  'high-contrast': ['Default High Contrast', 'hc-black'],
  'high-contrast-light': ['Default High Contrast Light', 'hc-light'],
};

export async function useTheme(name) {
  const [theme, className] = THEMES[name];
  await setSetting('workbench.colorTheme', theme);
  await page.locator(`.monaco-workbench.${className}`).waitFor();
}

/** The text on screen, outside inlay hints and the like, whose computed CSS `property` is `value`. */
export function textStyled(property, value) {
  return page.locator('.editor-group-container.active .view-line span span').evaluateAll(
    (spans, style) =>
      spans
        .filter((span) => globalThis.getComputedStyle(span)[style.property] === style.value)
        .map((span) => span.textContent.replaceAll('\u00a0', ' '))
        .join(''),
    { property, value },
  );
}

/** The `Before` or `After` frame of the rendered preview. */
export const side = (title) => webview().frameLocator(`iframe[title="${title}"]`);
