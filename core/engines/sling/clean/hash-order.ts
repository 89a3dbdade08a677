// Two of Sling's decisions depend on the order in which a Java HashMap lists names.

function spreadHash(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
  return hash ^ (hash >>> 16);
}

/** `names` are in the order in which they were added. */
export function inHashOrder(names: readonly string[]): string[] {
  let buckets = 16;
  while (names.length > buckets * 0.75) buckets *= 2;
  const bucketOf = (name: string): number => spreadHash(name) & (buckets - 1);
  return names.toSorted((a, b) => bucketOf(a) - bucketOf(b));
}
