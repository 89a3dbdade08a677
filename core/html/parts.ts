// A long document is cleaned and written part by part, so that its tree is never held whole. `check` on 19 MB of
// `<x a=1>y</x>` takes 230 MB that way, and 1,100 MB when one `<div>` around it all leaves nowhere to cut.
import type { SourceTracker } from './source-tracker';
import type { Tokenizer } from './tokenizer';
import { Element, type ParsedDocument } from './tree';

/** The least that a part takes, in characters. */
export const PART_LENGTH = 32_768;

interface TreeBuilder {
  readonly root: Element;
  finish(): Element;
}

/** Reads a document whole with `finish`, or first takes `parts` from its top level. */
export class DocumentParser {
  constructor(
    private readonly tokenizer: Tokenizer,
    private readonly builder: TreeBuilder,
    private readonly tracker: SourceTracker,
  ) {}

  /** An end tag has come for a start tag in a part that is done, so the document must be scanned again, whole. */
  get hasOutdatedPart(): boolean {
    return this.tracker.hasLateEndTag;
  }

  /** Each is a nameless element. A builder only ever adds to the last node of the top level, so those before it are finished. */
  *parts(): Generator<Element> {
    let partStart = 0;
    while (!this.hasOutdatedPart && this.tokenizer.run(PART_LENGTH)) {
      const { children } = this.builder.root;
      const last = children.at(-1);
      if (last?.kind !== 'element' || !last.tag || last.tag.start < partStart + PART_LENGTH) continue;
      partStart = last.tag.start;
      const part = new Element('', undefined);
      part.children = children.splice(0, children.length - 1);
      yield part;
    }
  }

  /** Gives all that no part has taken. */
  finish(): ParsedDocument {
    this.tokenizer.run();
    return { root: this.builder.finish(), dropped: this.tracker.dropped };
  }
}

/** A scan in parts gives nothing if a part turns out to depend on what follows it. A whole one always has a result. */
export function inPartsOrWhole<Result>(
  mayPart: boolean,
  scan: (inParts: boolean) => Result | undefined,
): Result {
  return scan(mayPart) ?? inPartsOrWhole(false, scan);
}
