// In high contrast VS Code underlines faded text in place of fading it: one more line on a word that is
// already struck through and marked.
import { ColorThemeKind, window, type Diagnostic, type DiagnosticCollection } from 'vscode';

const givenTags = new WeakMap<Diagnostic, Diagnostic['tags']>();

export function isHighContrast(): boolean {
  const { kind } = window.activeColorTheme;
  return kind === ColorThemeKind.HighContrast || kind === ColorThemeKind.HighContrastLight;
}

export function fitToTheme(diagnostic: Diagnostic): Diagnostic {
  if (!givenTags.has(diagnostic)) givenTags.set(diagnostic, diagnostic.tags);
  diagnostic.tags = isHighContrast() ? undefined : givenTags.get(diagnostic);
  return diagnostic;
}

export function refitToTheme(marks: DiagnosticCollection | undefined): void {
  marks?.set([...marks].map(([uri, diagnostics]) => [uri, diagnostics.map(fitToTheme)]));
}
