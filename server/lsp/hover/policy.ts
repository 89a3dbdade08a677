import type { Hover, HoverParams } from 'vscode-languageserver';
import * as core from '../../../core/authoring/hover';
import type { PolicyContext } from '../plumbing/contexts';
import { withoutMarkdown } from '../plumbing/fit-to-client';
import { rangeOf } from '../plumbing/positions';

export function policyHover(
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
