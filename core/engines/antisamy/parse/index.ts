import { KnownTags, type TagMemo } from '../../../html/known-tags';
import { Ledger } from '../../../html/ledger';
import { Parts, type PartTaker } from '../../../html/parts';
import type { ParsedDocument, StartTag } from '../../../html/tree';
import type { Dialect } from '../../../judge/context';
import type { Release } from '../versions';
import type { HtmlFlags } from './flags';
import { decodeAsJava } from './references';
import { JavaSource } from './source';
import { JavaTagReader } from './tag-reader';
import { JavaTokenizer } from './tokenizer';
import { JavaTreeBuilder } from './tree-builder';

export function referenceDecoderOf({ has }: Release): Dialect['decodeReferences'] {
  return (text, inAttribute) => decodeAsJava(text, inAttribute, has);
}

function readAlone(text: string, flags: HtmlFlags): StartTag | undefined {
  const source = new JavaSource(text, flags, []);
  const tag = new JavaTagReader(source).readStartTag(0);
  return source.dropped.length === 0 ? tag : undefined;
}

export function parse(html: string, { has }: Release, memo?: TagMemo, take?: PartTaker): ParsedDocument {
  const ledger = new Ledger(html.length);
  const source = new JavaSource(html, has, ledger.dropped);
  const builder = new JavaTreeBuilder(ledger, has, take && new Parts(take));
  const known = memo && new KnownTags(html, memo, (text) => readAlone(text, has));
  new JavaTokenizer(source, builder, new JavaTagReader(source), known).run();
  return { root: builder.finish(), dropped: ledger.dropped };
}
