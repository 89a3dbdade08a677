// Writes the clean tree byte for byte as Java AntiSamy does, except that `<i/>` is written `<i></i>`.
import type { Dialect } from '../../../judge/context';
import type { Finding } from '../../../judge/finding';
import type { ScanState } from '../../../judge/html/state';
import type { Release } from '../versions';
import { escapingOf, type JavaLayout } from './elements';
import { HtmlWriter } from './html';
import { mayPartByClass } from './parted-words';
import { TransformerWriter } from './transformer';
import { WordSpacing } from './word-spacing';
import { XhtmlWriter } from './xhtml';

const WRITERS = { html: HtmlWriter, xhtml: XhtmlWriter, transformer: TransformerWriter };

export function escaperOf(release: Release): Dialect['escapingOf'] {
  return (policy) => escapingOf(policy, release);
}

/** It adds to `findings` what the layout does to the words, so it may be needed where no output is. */
export function writerFor(state: ScanState, layout: JavaLayout, findings: Finding[]): HtmlWriter | undefined {
  const { formats, policy } = layout;
  const { wantsOutput } = state.context;
  const mayChangeWords = formats || !policy.directives.omitDoctypeDeclaration || mayPartByClass(state.html);
  const spacing = mayChangeWords ? new WordSpacing(state, findings) : undefined;
  return wantsOutput || spacing ? new WRITERS[layout.writer](layout, spacing, wantsOutput) : undefined;
}
