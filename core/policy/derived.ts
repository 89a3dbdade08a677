/** Works a thing out once for each part of a policy, which never changes, however often it is asked for. */
export function derived<Part extends object, Value>(derive: (part: Part) => Value): (part: Part) => Value {
  const known = new WeakMap<Part, Value>();
  return (part) => {
    if (!known.has(part)) known.set(part, derive(part));
    return known.get(part) as Value;
  };
}
