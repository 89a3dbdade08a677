/** Works a thing out once for each object that never changes, such as a policy or a part of one, however often it is asked for. */
export function derived<Part extends object, Value>(derive: (part: Part) => Value): (part: Part) => Value {
  const known = new WeakMap<Part, Value>();
  return (part) => {
    if (!known.has(part)) known.set(part, derive(part));
    return known.get(part) as Value;
  };
}
