import type { Traits } from '../../policy/traits';
import type { Place, Span } from '../../text/span';
import type { ContentCode } from '../codes';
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
}

export interface LocatedRefusal extends Refusal {
  readonly focus: Span;
}

export function misreading(reason: string): Refusal {
  return { code: 'browser-would-misread', reason };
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
