import { inPartsOrWhole } from '../../html/parts';
import type { ScanContext } from '../../judge/context';
import type { Finding } from '../../judge/finding';
import { ScanState } from '../../judge/html/state';
import { resultOf, type ScanResult } from '../../judge/result';
import { DomWalk } from './clean/dom-walk';
import { errorTestOf } from './clean/errors';
import { SaxWalk } from './clean/sax-walk';
import { parserOf } from './parse';
import type { Release } from './versions';
import { writerFor } from './write';
import { layoutOf } from './write/elements';

export function scan(html: string, context: ScanContext, release: Release): ScanResult {
  // Which comments the DOM scanner keeps depends on all of the top level.
  const needsWhole =
    context.wantsDetails || (release.scanner === 'dom' && context.policy.directives.preserveComments);
  return inPartsOrWhole(!needsWhole, (inParts) => scanOnce(html, context, release, inParts));
}

function scanOnce(
  html: string,
  context: ScanContext,
  release: Release,
  inParts: boolean,
): ScanResult | undefined {
  const state = new ScanState(html, context);
  const layout = layoutOf(state.policy, release);
  const walk = new (release.scanner === 'dom' ? DomWalk : SaxWalk)(state, layout);
  const writersFindings: Finding[] = [];
  const writer = writerFor(state, layout, writersFindings);
  const parser = parserOf(html, release);
  for (const part of inParts ? parser.parts() : []) {
    walk.cleanPart(part);
    writer?.writePart(part);
  }
  const document = parser.finish();
  if (parser.hasOutdatedPart) return undefined;
  walk.clean(document);
  const cleanHtml = writer?.finish(document.root, html) ?? '';
  for (const finding of writersFindings) state.findings.push(finding);
  return resultOf(state, cleanHtml, errorTestOf(release));
}
