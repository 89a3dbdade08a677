const MOST_NAMES = 1_000;

/** Gathers all that a writer asks about a tag behind one look-up. */
export function byTagName<Facts>(gather: (name: string) => Facts): (name: string) => Facts {
  const known = new Map<string, Facts>();
  return (name) => {
    let facts = known.get(name);
    if (facts !== undefined) return facts;
    if (known.size >= MOST_NAMES) known.clear();
    known.set(name, (facts = gather(name)));
    return facts;
  };
}
