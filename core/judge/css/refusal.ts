import { findMisreading } from '../../css/misreading';
import type { Traits } from '../../policy/traits';
import { quote } from '../../text/quote';
import type { Place, Span } from '../../text/span';
import type { ContentCode } from '../codes';
import type { Leak } from '../finding';
import { nameRegexp, type Verdict } from '../values';

/** Why a component, selector or query does not stay. */
export interface Refusal {
  readonly code: ContentCode;
  /** A clause to follow "… is removed: ". */
  readonly reason: string;
  readonly rule?: Place;
  /** The text that the rule refused. */
  readonly tested?: string;
  /** The name of the common regexp that decided. */
  readonly regexp?: string;
  readonly leak?: Leak | undefined;
}

export interface LocatedRefusal extends Refusal {
  readonly focus: Span;
}

/** For text that passes only while its escapes are not decoded. */
export function hiddenByEscapes(revealed: string, verdict: string): Refusal {
  const severity = /script:|expression\(/i.test(revealed) ? 'error' : 'warning';
  const leak = { holes: ['css-escape'], what: quote(revealed), severity } as const;
  return {
    code: 'browser-would-misread',
    reason: `a browser reads ${quote(revealed)}, which ${verdict}`,
    leak,
  };
}

/** For text that a browser would not read as the one value or selector that was tested. */
export function misreading(reason: string, written: string, isOneToken = false): Refusal {
  // Tags count only where the engine finds them read as tags, and words after a `;` are dropped.
  const isContained = !findMisreading(written, { inStylesheet: false, isOneToken });
  const what = isContained || /^[\w .,#%;-]*$/.test(written) ? undefined : quote(written);
  const severity = /[;{}'"]|\/\*/.test(written) ? 'error' : 'warning';
  return { code: 'browser-would-misread', reason, leak: { holes: ['css-breaks-out'], what, severity } };
}

/** A regexp gave no answer, so the text is refused. */
export function regexpFailure(
  { outcome, regexp }: Extract<Verdict, { regexp: unknown }>,
  { server }: Traits,
): Refusal {
  const name = nameRegexp(regexp);
  return outcome === 'timeout'
    ? { code: 'regexp-timeout', reason: `${name} ran out of time on it`, rule: regexp.place }
    : {
        code: 'java-would-throw',
        reason: `${server} throws a StackOverflowError when ${name} meets it`,
        rule: regexp.place,
      };
}
