import type { InlayHint, InlayHintParams } from 'vscode-languageserver';
import { excerpt } from '../../../core/text/quote';
import { touches } from '../../../core/text/span';
import { onContent, type ContentContext } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import { answerWithTask } from '../plumbing/language-request';
import { spanOf } from '../plumbing/positions';

/** What the policy adds, shown where it will stand. */
function inlayHint({ document, findings }: ContentContext, { range }: InlayHintParams): InlayHint[] {
  const shown = spanOf(document, range);
  return findings.flatMap(({ insertion, message }) => {
    if (!insertion || !touches(shown, insertion.offset)) return [];
    return {
      position: document.positionAt(insertion.offset),
      label: excerpt(insertion.text.trimStart()),
      paddingLeft: insertion.text.startsWith(' '),
      tooltip: message,
    };
  });
}

const task = onContent(inlayHint);

export const inlayHintsFeature: Feature = {
  capabilities: () => ({ inlayHintProvider: true }),
  tasks: [task],
  listen: (server) => answerWithTask(server, 'textDocument/inlayHint', task),
};
