import { compileRegexp } from '../../regexp/compile';

export interface ValueKind {
  /** A name for the common regexp, such as `cssLength`. In one mode, a name always has the same pattern. */
  readonly name: string;
  /** In Java's syntax. It repeats no group without a bound, so that no value can fill Java's stack. */
  readonly pattern: string;
  /** How much it opens, such as `any length`. */
  readonly opens: string;
  /** Made-up values of the kind, as an author writes them. A regexp that stands in for it must accept them all. */
  readonly samples: readonly string[];
}

export const kind = (name: string, opens: string, pattern: string, ...samples: string[]): ValueKind => ({
  name,
  pattern,
  opens,
  samples,
});

export function isOfKind({ pattern }: ValueKind, tested: string): boolean {
  return compileRegexp(pattern).test(tested) === 'match';
}

/** `text-align` as `textAlign`. */
export function camelCase(name: string): string {
  return name.replace(/^[^a-z]+/, '').replace(/[^a-z\d]+(.?)/g, (_, next: string) => next.toUpperCase());
}
