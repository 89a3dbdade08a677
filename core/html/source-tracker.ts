import { LIMITS } from '../limits';
import { ScanError } from '../scan-error';
import { excerpt } from '../text/quote';
import type { Span } from '../text/span';
import type { Dropped, Element, StartTag } from './tree';

const SMALL_INPUT = 100_000;
/** In characters: a copy costs more than its tag's text. */
const ELEMENT_COST = 16;

export function nestingTooDeep(span?: Span): ScanError {
  const message = `Elements are nested more than ${LIMITS.nestingDepth.most} deep, which is the limit.`;
  return new ScanError('nesting-too-deep', message, span && { start: span.start, end: span.end });
}

/** What every parser keeps account of: source without a node, and which end tag belongs to which start tag. */
export class SourceTracker {
  readonly dropped: Dropped[] = [];
  /** One has come for a start tag whose loss was already marked without it. */
  hasLateEndTag = false;
  /** Start tags, by name, that were ignored or closed early, and whose end tag may still come. */
  private readonly awaitingEndTag = new Map<string, StartTag[]>();
  private copyAllowance: number;

  constructor(inputLength: number) {
    this.copyAllowance = LIMITS.reopenedTags.most * Math.max(inputLength, SMALL_INPUT);
  }

  ignoreStartTag(tag: StartTag, why?: string): void {
    this.dropped.push({ what: 'start-tag', start: tag.start, end: tag.end, tag, why });
    this.awaitEndTag(tag);
  }

  awaitEndTag(tag: StartTag): void {
    const waiting = this.awaitingEndTag.get(tag.name);
    if (!waiting) this.awaitingEndTag.set(tag.name, [tag]);
    else if (waiting.at(-1) !== tag) waiting.push(tag);
  }

  closeByEndTag(element: Element, endTag: Span): void {
    element.closedBy = endTag;
    if (element.tag) this.giveEndTag(element.tag, endTag);
  }

  /** For an end tag that closed no element. */
  ignoreEndTag(name: string, { start, end }: Span): void {
    const waiting = this.awaitingEndTag.get(name) ?? [];
    let tag = waiting.pop();
    while (tag?.endTag) tag = waiting.pop();
    if (tag) this.giveEndTag(tag, { start, end });
    else this.dropped.push({ what: 'end-tag', start, end, name });
  }

  private giveEndTag(tag: StartTag, endTag: Span): void {
    this.hasLateEndTag ||= tag.isMarked;
    tag.endTag = endTag;
  }

  /** Many open formatting tags, reopened in every paragraph, would make a tree far larger than its source. */
  countReopening(tag: StartTag): void {
    this.copyAllowance -= tag.end - tag.start + ELEMENT_COST;
    if (this.copyAllowance >= 0) return;
    const message = `Unclosed formatting tags such as <${excerpt(tag.name)}> are reopened so often that their copies come to over ${LIMITS.reopenedTags.most} times the input, which is the limit.`;
    throw new ScanError('nesting-too-deep', message, { start: tag.start, end: tag.end });
  }
}
