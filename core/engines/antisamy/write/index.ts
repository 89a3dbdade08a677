// Writes the clean tree byte for byte as Java AntiSamy does, except that `<i/>` is written `<i></i>`.
import type { Dialect } from '../../../judge/context';
import type { Finding } from '../../../judge/finding';
import type { Release } from '../versions';
import { escapingOf, type JavaLayout } from './elements';
import { HtmlWriter } from './html';
import { TransformerWriter } from './transformer';
import { XhtmlWriter } from './xhtml';

const WRITERS = { html: HtmlWriter, xhtml: XhtmlWriter, transformer: TransformerWriter };

export function escaperOf(release: Release): Dialect['escapingOf'] {
  return (policy) => escapingOf(policy, release);
}

/** It adds to `findings` what the layout does to the text. */
export function writerFor(layout: JavaLayout, findings: Finding[]): HtmlWriter {
  return new WRITERS[layout.writer](layout, findings);
}
