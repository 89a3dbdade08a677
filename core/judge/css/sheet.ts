import { refuseTooLong } from '../../css/limits';
import type { Declaration } from '../../css/syntax';
import type { Traits } from '../../policy/traits';
import { shiftSpan, type Place, type Span } from '../../text/span';
import type { ContentCode } from '../codes';
import type { ScanContext } from '../context';
import { makeFinding, type Finding, type ScanDetails, type Subject } from '../finding';
import { describeDamage, type Damage } from './damage';
import type { Refusal } from './refusal';

/** One piece of CSS while it is being cleaned, with what has been found in it so far. */
export class Sheet {
  readonly findings: Finding[] = [];
  /** What imported stylesheets lose. Unlike other findings, these share their ranges. */
  readonly importedFindings: Finding[] = [];
  /** Warnings on CSS that stays. The server counts no error for them. */
  readonly warnings: Finding[] = [];
  /** Where the server would report an error. */
  readonly errorOffsets: number[] = [];
  readonly details: ScanDetails | undefined;
  readonly traits: Traits;
  /** The server writes this stylesheet for an XML parser. */
  readonly isForXhtml: boolean;
  hasKeptRule = false;

  constructor(
    readonly css: string,
    readonly context: ScanContext,
    readonly inStylesheet: boolean,
  ) {
    refuseTooLong(css);
    this.traits = context.policy.traits;
    this.isForXhtml =
      inStylesheet && context.policy.directives.useXHTML && this.traits.xhtmlStylesheet !== undefined;
    this.details = context.wantsDetails ? { kept: [], rewrites: [] } : undefined;
  }

  textOf({ start, end }: Span): string {
    return this.css.slice(start, end);
  }

  /** `thing` starts the message, as in "The selector a:hover". */
  refuse(
    span: Span,
    thing: string,
    { code, reason, rule, leak }: Refusal,
    subject: Subject,
    focus?: Span,
  ): void {
    const message = `${thing} is removed: ${reason}.`;
    this.findings.push(
      makeFinding(code, 'removed', span, message, subject, { rule, focus: visible(focus), leak }),
    );
  }

  warnOfDamage(declaration: Declaration, damage: Damage, subject: Subject): void {
    const message = describeDamage(declaration.body.property, damage);
    const focus = shiftSpan(damage.component, declaration.origin);
    this.warnings.push(makeFinding(damage.code, 'none', declaration, message, subject, { focus }));
  }

  /** For a refusal that is not ours alone. */
  countError({ start }: Span, code: ContentCode): void {
    if (code !== 'browser-would-misread') this.errorOffsets.push(start);
  }

  keep({ start, end }: Span, subject: Subject, rule?: Place): void {
    this.details?.kept.push({ start, end, subject, rule });
  }

  rewrite(span: Span, text: string): void {
    if (!this.details || span.start === span.end || this.textOf(span) === text) return;
    this.details.rewrites.push({ start: span.start, end: span.end, text });
  }
}

export function visible(span: Span | undefined): Span | undefined {
  return span && span.start < span.end ? { start: span.start, end: span.end } : undefined;
}

/** A refused item of a list goes with one comma: the one after it, or the one before if no later item stays. */
export function spanWithComma(items: readonly Span[], index: number, lastKept: number, css: string): Span {
  const { start, end } = items[index] ?? { start: 0, end: 0 };
  if (index > lastKept) return { start: items[index - 1]?.end ?? start, end };
  const gap = css.slice(end, items[index + 1]?.start ?? end);
  return { start, end: end + gap.trimEnd().length };
}
