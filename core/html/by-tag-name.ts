const MOST_NAMES = 1_000;

/** Gathers all that a step asks about a tag behind one look-up. An object finds a unique name sooner than a `Map` does. */
export function byTagName<Facts>(gather: (name: string) => Facts): (name: string) => Facts {
  const empty = (): Record<string, Facts | undefined> => Object.create(null) as Record<string, undefined>;
  let known = empty();
  let count = 0;
  return (name) => {
    const facts = known[name];
    if (facts !== undefined) return facts;
    if (++count % MOST_NAMES === 0) known = empty();
    return (known[name] = gather(name));
  };
}
