import { SourceTracker } from '../../html/source-tracker';
import type { ScanContext } from '../../judge/context';
import type { Finding } from '../../judge/finding';
import { reportAllDropped } from '../../judge/html/dropped';
import { resultOf, type ScanResult } from '../../judge/result';
import type { Engine } from '../engine';
import { emptyValueError, failsCheck } from './clean/errors';
import { Filter } from './clean/filter';
import { FilterState } from './clean/styles';
import { Balancer } from './parse/balancer';
import { Source } from './parse/source';
import { Tokenizer } from './parse/tokenizer';
import { Writer } from './write';

/** From 2.3, Sling reads, balances, judges and writes as it goes. */
export function scanInOnePass(html: string, context: ScanContext, cleansStyleTwice: boolean): ScanResult {
  const state = new FilterState(html, context, cleansStyleTwice);
  const writer = new Writer();
  const filter = new Filter(state, writer);
  const tracker = new SourceTracker(html.length);
  new Tokenizer(new Source(html, tracker.dropped), new Balancer(tracker, filter)).run();
  filter.finish();
  reportAllDropped(state, tracker.dropped);
  return resultOf(state, writer.toString(), failsCheck);
}

const throws = ({ code }: Finding): boolean => code === 'java-would-throw';

/** What `XSSFilter` adds in every release: an empty value fails `check`, and an exception empties the value. */
export function asFilter(scan: Engine['scan']): Engine['scan'] {
  return (html, context) => {
    const result = scan(html, context);
    if (html === '') return { ...result, cleanHtml: '', hasErrors: true, otherErrors: [emptyValueError()] };
    if (!result.findings.some(throws)) return result;
    return { ...result, findings: result.findings.map(withConsequence) };
  };
}

function withConsequence(finding: Finding): Finding {
  if (!throws(finding)) return finding;
  // Sling catches exceptions, but not errors.
  const consequence = finding.message.includes('StackOverflowError')
    ? 'Sling then gives no output for the whole value.'
    : 'Sling then blanks the whole value.';
  return { ...finding, message: `${finding.message} ${consequence}` };
}
