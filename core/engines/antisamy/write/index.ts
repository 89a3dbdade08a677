// Writes the clean tree byte for byte as Java AntiSamy does, except that `<i/>` is written `<i></i>`.
import type { Element } from '../../../html/tree';
import type { Dialect } from '../../../judge/context';
import type { ScanState } from '../../../judge/html/state';
import type { Release } from '../versions';
import { escapingOf, type JavaLayout } from './elements';
import { HtmlWriter } from './html';
import { TransformerWriter } from './transformer';
import { XhtmlWriter } from './xhtml';

const WRITERS = { html: HtmlWriter, xhtml: XhtmlWriter, transformer: TransformerWriter };

export function escaperOf(release: Release): Dialect['escapingOf'] {
  return (policy) => escapingOf(policy, release);
}

/** Adds to the findings what the layout does to the text. */
export function write(root: Element, layout: JavaLayout, { html: input, findings }: ScanState): string {
  const output = new WRITERS[layout.writer](layout, findings).writeDocument(root);
  return output.endsWith('\n') && !input.endsWith('\n') ? output.slice(0, -1) : output;
}
