import { inPartsOrWhole, NeedsWholeTree } from '../../html/parts';
import type { Element } from '../../html/tree';
import type { ScanContext } from '../../judge/context';
import { ScanState } from '../../judge/html/state';
import { resultOf, type ScanResult } from '../../judge/result';
import { DocumentedWalk } from './clean';
import { readsBackTheSame } from './nesting';
import { parse } from './parse';
import { reportLaterLosses } from './settle';
import { HtmlWriter } from './write';

/** Output is read again until it stops changing. One more reading is the rule; this bounds the rest. */
const MOST_REREADINGS = 8;

export function scan(html: string, context: ScanContext, rereadings = MOST_REREADINGS): ScanResult {
  return inPartsOrWhole(html, !context.wantsDetails, (inParts) =>
    scanOnce(html, context, rereadings, inParts),
  );
}

/** Whether what follows it could be read back as its content. */
function holdsPage({ children }: Element): boolean {
  return children.some(
    (child) => child.kind === 'element' && (child.name === 'html' || child.name === 'body'),
  );
}

function scanOnce(html: string, context: ScanContext, rereadings: number, inParts: boolean): ScanResult {
  const state = new ScanState(html, context);
  const walk = new DocumentedWalk(state);
  const writer = new HtmlWriter(state.policy);
  let isWhole = true;
  const take = (part: Element): void => {
    isWhole = false;
    walk.cleanPart(part);
    if (holdsPage(part) || !readsBackTheSame(part)) throw new NeedsWholeTree();
    if (context.wantsOutput) writer.writePart(part);
  };
  const document = parse(html, state.knownTags, inParts ? take : undefined);
  const { root } = document;
  walk.clean(document);
  if (rereadings === 0 || readsBackTheSame(root))
    return resultOf(state, context.wantsOutput ? writer.finish(root) : '');

  if (!isWhole) throw new NeedsWholeTree();
  const cleanHtml = writer.finish(root, true);
  if (cleanHtml === html) return resultOf(state, cleanHtml);

  const again = scan(cleanHtml, { ...context, wantsDetails: false }, rereadings - 1);
  reportLaterLosses(state, root, again.findings);
  return resultOf(state, again.cleanHtml);
}
