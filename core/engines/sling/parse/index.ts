import { Ledger } from '../../../html/ledger';
import type { Dropped } from '../../../html/tree';
import { Balancer, type BalancedSink } from './balancer';
import { Source } from './source';
import { Tokenizer } from './tokenizer';

/** Sends the document to `sink` as balanced tags and text, and gives the source that is neither. */
export function parse(html: string, sink: BalancedSink): readonly Dropped[] {
  const ledger = new Ledger(html.length);
  new Tokenizer(new Source(html, ledger.dropped), new Balancer(ledger, sink)).run();
  return ledger.dropped;
}
