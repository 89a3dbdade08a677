import type { ScanContext } from '../../judge/context';
import { ScanState } from '../../judge/html/state';
import { resultOf, type ScanResult } from '../../judge/result';
import { DomWalk } from './clean/dom-walk';
import { SaxWalk } from './clean/sax-walk';
import { parse } from './parse';
import { write } from './write';
import { domLayout, saxLayout } from './write/elements';

export function scanAsDom(html: string, context: ScanContext): ScanResult {
  const state = new ScanState(html, context);
  const document = parse(html);
  const layout = domLayout(state.policy);
  new DomWalk(state, layout).clean(document);
  return resultOf(state, write(document.root, layout, html));
}

export function scanAsSax(html: string, context: ScanContext): ScanResult {
  const state = new ScanState(html, context);
  const document = parse(html);
  const layout = saxLayout(state.policy);
  new SaxWalk(state, layout).clean(document);
  return resultOf(state, write(document.root, layout, html));
}
