import { Ledger } from '../../../html/ledger';
import type { ParsedDocument } from '../../../html/tree';
import type { Dialect } from '../../../judge/context';
import type { Release } from '../versions';
import { decodeAsJava } from './references';
import { JavaSource } from './source';
import { JavaTagReader } from './tag-reader';
import { JavaTokenizer } from './tokenizer';
import { JavaTreeBuilder } from './tree-builder';

export function referenceDecoderOf(_release: Release): Dialect['decodeReferences'] {
  return decodeAsJava;
}

export function parse(html: string, _release: Release): ParsedDocument {
  const ledger = new Ledger(html.length);
  const source = new JavaSource(html, ledger.dropped);
  const builder = new JavaTreeBuilder(ledger);
  new JavaTokenizer(source, builder, new JavaTagReader(source, ledger.dropped)).run();
  return { root: builder.finish(), dropped: ledger.dropped };
}
