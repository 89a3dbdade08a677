import { withoutHashComments } from '../comments';
import type { Citation } from '../evidence';
import type { ProjectText } from '../project';

/** Text, and where it is written. */
export interface Value extends Citation {
  readonly text: string;
}

export type Lookup = (name: string) => Value | undefined;

const REFERENCE = /\$\{([^${}]{1,200})\}|\$([a-z_][\w.]{0,200})/i;
/** These stop properties that refer to themselves, or that double in size with each step. */
const MOST_STEPS = 20;
const LONGEST = 300;

/** The value with its `${references}` filled in, cited where the last of them is defined. */
export function expand(written: Value | undefined, lookup: Lookup): Value | undefined {
  let value = written;
  for (let step = 0; value && step < MOST_STEPS && value.text.length <= LONGEST; step++) {
    const reference = REFERENCE.exec(value.text);
    if (!reference) return value;
    const found = lookup((reference[1] ?? reference[2] ?? '').trim());
    value = found && { ...found, text: value.text.replace(reference[0], () => found.text) };
  }
  return undefined;
}

/** The keys of a Java `.properties` file. */
export function readProperties(source: ProjectText | undefined): Map<string, Value> {
  if (!source) return new Map();
  const lines = withoutHashComments(source.text).matchAll(/^[ \t]*([\w.-]+)[ \t]*[=:](.*)/gm);
  return new Map(
    Array.from(lines, ({ 1: name = '', 2: text = '', index }) => [
      name,
      { text: text.trim(), ...source.cite(index) },
    ]),
  );
}
