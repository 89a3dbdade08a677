import type { Hover, HoverParams } from 'vscode-languageserver';
import * as core from '../../../core/authoring/hover';
import type { PolicyContext } from '../features';
import { withoutMarkdown } from '../fit-to-client';
import { rangeOf } from '../positions';

export function hover(
  { sources, file, document, client }: PolicyContext,
  { position }: HoverParams,
): Hover | undefined {
  const found = core.hover(sources, file, document.offsetAt(position));
  if (!found) return undefined;
  return {
    contents: client.markdownHover
      ? { kind: 'markdown', value: found.markdown }
      : { kind: 'plaintext', value: withoutMarkdown(found.markdown) },
    range: rangeOf(document, found),
  };
}
