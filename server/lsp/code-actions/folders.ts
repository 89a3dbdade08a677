import type { Diagnostic } from 'vscode-languageserver';
import type { Span } from '../../../core/text/span';
import type { ContentContext } from '../plumbing/contexts';
import type { PlacedFix } from '../plumbing/folder-fixes';
import { QUICK_FIX } from './kinds';
import type { Offer } from './offers';

function offerOf({ document }: ContentContext, { title, command }: PlacedFix): Offer {
  return { title, kind: QUICK_FIX, command: { title, command, arguments: [document.uri] } };
}

/** For a mark in a file that the policy may never see. Beside the configuration, the folder is the whole project. */
export function folderActions(context: ContentContext): Offer[] {
  return context.folderFixes().flatMap((fix) => (fix.folder === '' ? [] : offerOf(context, fix)));
}

/** For the hint on a template. */
export function templateActions(context: ContentContext, span: Span, shown: readonly Diagnostic[]): Offer[] {
  const { template } = context;
  if (!template || span.end < template.start || template.end < span.start) return [];
  const diagnostics = shown.filter(({ code }) => code === 'template');
  return context.folderFixes().map((fix) => ({ ...offerOf(context, fix), diagnostics }));
}
