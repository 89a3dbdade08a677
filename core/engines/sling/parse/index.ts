import { KnownTags, type TagMemo } from '../../../html/known-tags';
import { Ledger } from '../../../html/ledger';
import type { Dropped, StartTag } from '../../../html/tree';
import { Balancer, type BalancedSink } from './balancer';
import { Source } from './source';
import { TagReader } from './tag-reader';
import { Tokenizer } from './tokenizer';

function readAlone(text: string): StartTag | undefined {
  const source = new Source(text, []);
  const tag = new TagReader(source).readTag(0, 1);
  return source.dropped.length === 0 ? tag : undefined;
}

/** Sends the document to `sink` as balanced tags and text, and gives the source that is neither. */
export function parse(html: string, sink: BalancedSink, memo?: TagMemo): readonly Dropped[] {
  const ledger = new Ledger(html.length);
  const known = memo && new KnownTags(html, memo, readAlone);
  new Tokenizer(new Source(html, ledger.dropped), new Balancer(ledger, sink), known).run();
  return ledger.dropped;
}
