import { Ledger } from '../../../html/ledger';
import { Source } from '../../../html/source';
import { Tokenizer } from '../../../html/tokenizer';
import type { ParsedDocument } from '../../../html/tree';
import { BrowserTreeBuilder } from './browser-tree';

export function parse(html: string): ParsedDocument {
  const ledger = new Ledger(html.length);
  const source = new Source(html);
  const builder = new BrowserTreeBuilder(source, ledger);
  new Tokenizer(source, builder).run();
  return { root: builder.finish(), dropped: ledger.dropped };
}
