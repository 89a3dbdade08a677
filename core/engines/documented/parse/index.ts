import { KnownTags, type TagMemo } from '../../../html/known-tags';
import { Ledger } from '../../../html/ledger';
import { Parts, type PartTaker } from '../../../html/parts';
import { Source } from '../../../html/source';
import { TagReader } from '../../../html/tag-reader';
import { Tokenizer } from '../../../html/tokenizer';
import type { ParsedDocument, StartTag } from '../../../html/tree';
import { BrowserTreeBuilder } from './browser-tree';

function readAlone(text: string): StartTag | undefined {
  return new TagReader(new Source(text)).readStartTag(0);
}

export function parse(html: string, memo?: TagMemo, take?: PartTaker): ParsedDocument {
  const ledger = new Ledger(html.length);
  const source = new Source(html);
  const builder = new BrowserTreeBuilder(source, ledger, take && new Parts(take));
  new Tokenizer(source, builder, new TagReader(source), memo && new KnownTags(html, memo, readAlone)).run();
  return { root: builder.finish(), dropped: ledger.dropped };
}
