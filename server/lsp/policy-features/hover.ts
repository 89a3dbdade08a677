import type { Hover, HoverParams } from 'vscode-languageserver';
import * as core from '../../../core/authoring/hover';
import type { PolicyContext } from '../features';
import { rangeOf } from '../positions';

export function hover(
  { sources, file, document, client }: PolicyContext,
  { position }: HoverParams,
): Hover | undefined {
  const found = core.hover(sources, file, document.offsetAt(position));
  const kind = client.markdownHover ? 'markdown' : 'plaintext';
  return found && { contents: { kind, value: found.markdown }, range: rangeOf(document, found) };
}
