// Finds as many items as can go together, when each trial costs a scan.

export interface Search<Item, Fault> {
  /** The last set that passed the trial. */
  readonly passed: Item[];
  /** The rest. There is no fault for those that the trials ran out on. */
  readonly failed: { readonly item: Item; readonly fault?: Fault }[];
}

/** Faults come in kinds, so a set is cut between two kinds where it can be, as near its middle as possible. */
function halve<Item>(items: readonly Item[], kindOf: (item: Item) => string): [Item[], Item[]] {
  const kinds = items.map(kindOf);
  const middle = items.length / 2;
  const borders = kinds.flatMap((kind, index) => (index > 0 && kind !== kinds[index - 1] ? index : []));
  const cut = borders.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))[0] ?? Math.floor(middle);
  return [items.slice(0, cut), items.slice(cut)];
}

/** Tries all the items, and then halves what fails, largest first. Each trial includes all that has passed. */
export function searchByHalves<Item, Fault>(
  items: readonly Item[],
  kindOf: (item: Item) => string,
  faultOf: (items: readonly Item[]) => Fault | undefined,
  mostTrials: number,
): Search<Item, Fault> {
  let passed: Item[] = [];
  const failed: Search<Item, Fault>['failed'] = [];
  const waiting = [items.toSorted((a, b) => Number(kindOf(a) > kindOf(b)) - Number(kindOf(a) < kindOf(b)))];
  for (let trials = 0; trials < mostTrials; trials++) {
    const next = waiting.sort((a, b) => a.length - b.length).pop();
    if (!next) break;
    const together = [...passed, ...next];
    const fault = faultOf(together);
    if (fault === undefined) passed = together;
    else if (next.length > 1) waiting.push(...halve(next, kindOf));
    else failed.push(...next.map((item) => ({ item, fault })));
  }
  return { passed, failed: [...failed, ...waiting.flat().map((item) => ({ item }))] };
}
