// A long document is cleaned and written while it is parsed, so that its tree is never held whole. The garbage
// collector would otherwise copy all of it, twice.
import { ScanError } from '../scan-error';
import { Element, type StartTag } from './tree';

/** In characters. */
export const PART_LENGTH = 16_384;

/** What comes later in the document changes a part that is already done. */
export class NeedsWholeTree extends Error {}

/** Takes a nameless element that holds the next nodes of the top level. */
export type PartTaker = (part: Element) => void;

/** Parsers only ever add to the last node of the top level, so those before it are finished. */
export class Parts {
  private next = PART_LENGTH;

  constructor(private readonly take: PartTaker) {}

  afterStartTag(root: Element, tag: StartTag): void {
    if (tag.start < this.next) return;
    const last = root.children.at(-1);
    if (last?.kind !== 'element' || last.tag !== tag) return;
    const part = new Element('', undefined);
    part.children = root.children.splice(0, root.children.length - 1);
    this.next = tag.start + PART_LENGTH;
    this.take(part);
  }
}

/** Scans in parts where that pays and works, and otherwise whole. */
export function inPartsOrWhole<Result>(
  html: string,
  mayPart: boolean,
  scan: (inParts: boolean) => Result,
): Result {
  if (!mayPart || html.length < 4 * PART_LENGTH) return scan(false);
  try {
    return scan(true);
  } catch (error) {
    // Of two limits that a document passes, the parser's is the one to report.
    if (error instanceof NeedsWholeTree || error instanceof ScanError) return scan(false);
    throw error;
  }
}
