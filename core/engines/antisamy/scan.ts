import type { ScanContext } from '../../judge/context';
import { ScanState } from '../../judge/html/state';
import { resultOf, type ScanResult } from '../../judge/result';
import { DomWalk } from './clean/dom-walk';
import { errorTestOf } from './clean/errors';
import { SaxWalk } from './clean/sax-walk';
import { parse } from './parse';
import type { Release } from './versions';
import { write } from './write';
import { layoutOf } from './write/elements';

export function scan(html: string, context: ScanContext, release: Release): ScanResult {
  const state = new ScanState(html, context);
  const document = parse(html, release, state.knownTags);
  const isDom = release.scanner === 'dom';
  const layout = layoutOf(state.policy, release);
  new (isDom ? DomWalk : SaxWalk)(state, layout).clean(document);
  // Leaving out blank text can join words, which only the writer sees.
  const writes = context.wantsOutput || layout.skipsBlankText;
  return resultOf(state, writes ? write(document.root, layout, state) : '', errorTestOf(release));
}
