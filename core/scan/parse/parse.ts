import { BrowserTreeBuilder } from './browser-tree';
import { JavaTreeBuilder } from './java-tree';
import { Ledger } from './ledger';
import type { Dialect } from './references';
import { Source } from './source';
import { Tokenizer } from './tokenizer';
import type { ParsedDocument } from './tree';

export function parseDocument(html: string, dialect: Dialect): ParsedDocument {
  const ledger = new Ledger(html.length);
  const source = new Source(html, dialect, ledger.dropped);
  const builder = dialect === 'java' ? new JavaTreeBuilder(ledger) : new BrowserTreeBuilder(source, ledger);
  new Tokenizer(source, builder).run();
  return { root: builder.finish(), dropped: ledger.dropped };
}
