import { shiftSpan, type Place, type Severity, type Span } from '../text/span';
import { CONTENT_CODES, type ContentCode } from './codes';

/** `none` is a warning about content that stays as it is. */
export type Effect = 'removed' | 'unwrapped' | 'encoded' | 'added' | 'none';

/** What a finding is about. It holds no offsets, so equal findings can share one. */
export type Subject =
  | { readonly kind: 'tag'; readonly tag: string }
  | { readonly kind: 'attribute'; readonly tag: string; readonly attribute: string; readonly value: string }
  /** `tested` is the refused component in the normalised form that the rule sees. */
  | {
      readonly kind: 'css-declaration';
      readonly property: string;
      readonly value: string;
      readonly tested?: string;
      /** How the server would damage it if it were kept whole, where the value alone does not tell. */
      readonly damage?: string;
    }
  /** `tested` is the refused part, and `regexp` the name of the common regexp that decided. */
  | {
      readonly kind: 'css-selector';
      readonly selector: string;
      readonly tested?: string;
      readonly regexp?: string;
    }
  /** `needs` lists the pseudo-properties, with the value to accept, that would keep the query. */
  | { readonly kind: 'css-media'; readonly query: string; readonly needs: readonly MediaNeed[] }
  | { readonly kind: 'css-import'; readonly url: string }
  /** Comments, doctypes, unreadable CSS and the like. `becomes` is what the server reads in place of an escape. */
  | { readonly kind: 'other'; readonly name: string; readonly becomes?: string; readonly unread?: UnreadCss };

/** What a fix needs to try another reader on: a declaration, or what stands before a rule's block. */
export interface UnreadCss {
  readonly css: string;
  readonly isHead: boolean;
}

export interface MediaNeed {
  readonly property: string;
  readonly value: string;
}

/** The rows of the table in `core/engines/holes.ts`. */
export type HoleId =
  | 'comment-marker'
  | 'comment-ends-at-once'
  | 'comment-ends-at-bang'
  | 'comment-ends-element'
  | 'comment-ends-title'
  | 'smuggled-in-style'
  | 'smuggled-after-tag'
  | 'smuggled-in-first-tag'
  | 'unjudged-style-attributes'
  | 'truncated-style'
  | 'css-breaks-out'
  | 'css-escape'
  | 'escaped-stylesheet'
  | 'unescaped-url'
  | 'unescaped-attribute'
  | 'unlisted-rel'
  | 'self-closed-element'
  | 'script-breaks-out'
  | 'image-is-img'
  | 'endless-plaintext'
  | 'unscanned-style'
  | 'unscanned-comment'
  | 'deepest-style'
  | 'unasked-pre';

/** A scan's note that some servers write what a finding is about. Whether this one does is settled when the scan ends. */
export interface Leak {
  /** The first of these that the server has is to blame. */
  readonly holes: readonly HoleId[];
  /** What gets through, to start a sentence. Absent when the policy refuses none of what the server writes. */
  readonly what?: string | undefined;
  /** In place of the hole's own. */
  readonly severity?: 'error' | 'warning' | undefined;
}

/**
 * One thing that the policy does to the source. The range is exactly what goes: an attribute, a CSS
 * declaration, a whole removed element, or one tag of an element whose content stays.
 */
export interface Finding extends Span {
  readonly code: ContentCode;
  readonly severity: Severity;
  readonly message: string;
  readonly effect: Effect;
  readonly subject: Subject;
  /** The policy rule that decided, if one did. */
  readonly rule?: Place;
  /** The part that is to blame: the character where matching stops, or the refused CSS component. */
  readonly focus?: Span;
  /** On the finding for an end tag or closing brace: the start of the finding that it completes. Count only that one. */
  readonly closes?: number;
  /** What an `added` finding puts in, such as ` rel="nofollow"`. */
  readonly insertion?: { readonly offset: number; readonly text: string };
  /** The server counts this as an error, so an application that rejects on any error rejects the document. */
  readonly rejects?: true;
  /** On `server-lets-through`: the way in which it gets through. */
  readonly hole?: HoleId;
  /** The server writes this and our output does not: what becomes of it there. */
  readonly withheld?: Pick<Finding, 'code' | 'effect'>;
  /** In a document with too many findings to list: how many later ones of its kind it stands for. */
  readonly more?: number;
  /** Only while the scan runs. */
  readonly leak?: Leak | undefined;
}

export function isLoss({ effect }: Finding): boolean {
  return effect === 'removed' || effect === 'unwrapped' || effect === 'encoded';
}

/** What our output drops, be it stripped by the server or only withheld by us. Fixes and trials go by this. */
export function isDropped(finding: Finding): boolean {
  return isLoss(finding) || finding.withheld !== undefined;
}

/** Those findings, each as the loss that it is in our output. */
export function droppedAmong(findings: readonly Finding[]): Finding[] {
  return findings.filter(isDropped).map(asDropped);
}

export function asDropped(finding: Finding): Finding {
  return finding.withheld ? { ...finding, ...finding.withheld } : finding;
}

export function isLetThrough({ code }: Pick<Finding, 'code'>): boolean {
  return code === 'server-lets-through';
}

/** Such a verdict may differ the next time, so nothing that outlives the scan remembers it. */
export function isTimeout({ code }: Finding): boolean {
  return code === 'regexp-timeout';
}

/** Markup that stays, and the rule that allows it. */
export interface Kept extends Span {
  readonly subject: Subject;
  readonly rule?: Place;
}

/** Source that is written another way with the same meaning, such as `10px` as `10.0px`. */
export interface Rewrite extends Span {
  readonly text: string;
}

export interface ScanDetails {
  readonly kept: Kept[];
  readonly rewrites: Rewrite[];
}

type Extras = Pick<Finding, 'rule' | 'focus' | 'closes' | 'insertion' | 'rejects' | 'leak'>;

/** Every finding is made here, with the same fields in the same order, which keeps V8's code for them fast. */
export function makeFinding(
  code: ContentCode,
  effect: Effect,
  { start, end }: Span,
  message: string,
  subject: Subject,
  extras?: Extras,
): Finding {
  return {
    code,
    severity: extras?.closes === undefined ? CONTENT_CODES[code].severity : 'hint',
    message,
    start,
    end,
    effect,
    subject,
    rule: extras?.rule,
    focus: extras?.focus,
    closes: extras?.closes,
    insertion: extras?.insertion,
    rejects: extras?.rejects,
    leak: extras?.leak,
  };
}

/** The same finding, for text that was scanned apart from the document around it. */
export function relocateFinding(finding: Finding, locate: (span: Span) => Span): Finding {
  const { closes, focus, rule, insertion, rejects, leak, severity } = finding;
  const locateOffset = (offset: number): number => locate({ start: offset, end: offset }).start;
  const moved = makeFinding(finding.code, finding.effect, locate(finding), finding.message, finding.subject, {
    rule,
    focus: focus && locate(focus),
    closes: closes === undefined ? undefined : locateOffset(closes),
    insertion: insertion && { offset: locateOffset(insertion.offset), text: insertion.text },
    rejects,
    leak,
  });
  return finding.hole || finding.withheld || finding.more ? { ...finding, ...moved, severity } : moved;
}

/** The quick case of `relocateFinding`, while the scan runs. */
export function shiftFinding(finding: Finding, distance: number): Finding {
  const { code, severity, message, start, end, effect, subject, rule, focus, closes, insertion, rejects } =
    finding;
  return {
    code,
    severity,
    message,
    start: start + distance,
    end: end + distance,
    effect,
    subject,
    rule,
    focus: focus && shiftSpan(focus, distance),
    closes: closes === undefined ? undefined : closes + distance,
    insertion: insertion && { offset: insertion.offset + distance, text: insertion.text },
    rejects,
    leak: finding.leak,
  };
}
