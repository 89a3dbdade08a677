const numbersOf = (version: string): number[] => (/^[\d.]*/.exec(version)?.[0] ?? '').split('.').map(Number);

/** Two to four numbers, and perhaps a qualifier such as `-SNAPSHOT`. */
export function isVersion(text: string): boolean {
  return /^\d{1,9}(?:\.\d{1,9}){1,3}(?:[-.][a-z][\w.-]{0,40})?$/i.test(text);
}

/** By their numbers, so that 1.5.13 follows 1.5.3 and 2.7 is 2.7.0.0. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Of two neighbours in the rising list `known`, the one in the same line of releases, and otherwise the older. */
export function nearestVersion(version: string, known: readonly string[]): string | undefined {
  const older = known.findLast((each) => compareVersions(each, version) <= 0);
  const newer = known.find((each) => compareVersions(each, version) >= 0);
  if (older === undefined || newer === undefined) return older ?? newer;
  const shared = (other: string): number => {
    const theirs = numbersOf(other);
    const index = [...numbersOf(version), 0, 0]
      .slice(0, 4)
      .findIndex((number, at) => number !== (theirs[at] ?? 0));
    return index < 0 ? Infinity : index;
  };
  return shared(newer) > shared(older) ? newer : older;
}
