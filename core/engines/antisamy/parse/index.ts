import { Ledger } from '../../../html/ledger';
import type { ParsedDocument } from '../../../html/tree';
import type { Dialect } from '../../../judge/context';
import type { Release } from '../versions';
import { decodeAsJava } from './references';
import { JavaSource } from './source';
import { JavaTagReader } from './tag-reader';
import { JavaTokenizer } from './tokenizer';
import { JavaTreeBuilder } from './tree-builder';

export function referenceDecoderOf({ has }: Release): Dialect['decodeReferences'] {
  return (text, inAttribute) => decodeAsJava(text, inAttribute, has);
}

export function parse(html: string, { has }: Release): ParsedDocument {
  const ledger = new Ledger(html.length);
  const source = new JavaSource(html, has, ledger.dropped);
  const builder = new JavaTreeBuilder(ledger, has);
  new JavaTokenizer(source, builder, new JavaTagReader(source)).run();
  return { root: builder.finish(), dropped: ledger.dropped };
}
