import type { Hover, HoverParams } from 'vscode-languageserver';
import { hoverInPolicy } from '../../../core/for-policies';
import { withoutMarkdown } from '../plumbing/client-abilities';
import { onContent, onPolicy, type PolicyContext } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import { answerWithTask } from '../plumbing/language-request';
import { rangeOf } from '../plumbing/positions';
import type { DocumentTask } from '../plumbing/runner/job';
import { contentHover } from './content';

function policyHover(
  { sources, file, document, client }: PolicyContext,
  { position }: HoverParams,
): Hover | undefined {
  const found = hoverInPolicy(sources, file, document.offsetAt(position));
  if (!found) return undefined;
  return {
    contents: client.markdownHover
      ? { kind: 'markdown', value: found.markdown }
      : { kind: 'plaintext', value: withoutMarkdown(found.markdown) },
    range: rangeOf(document, found),
  };
}

const hover: DocumentTask<HoverParams, Hover | null> = (session, open, params) =>
  (open.kind === 'policy' ? onPolicy(policyHover) : onContent(contentHover))(session, open, params);

export const hoverFeature: Feature = {
  capabilities: () => ({ hoverProvider: true }),
  tasks: [hover],
  listen: (server) => answerWithTask(server, 'textDocument/hover', hover),
};
