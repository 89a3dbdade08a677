import type { InlayHint, InlayHintParams } from 'vscode-languageserver';
import { excerpt } from '../../../core/text/quote';
import { touches } from '../../../core/text/span';
import type { ContentContext } from '../features';
import { spanOf } from '../positions';

/** What the policy adds, shown where it will stand. */
export function inlayHint({ document, findings }: ContentContext, { range }: InlayHintParams): InlayHint[] {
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
