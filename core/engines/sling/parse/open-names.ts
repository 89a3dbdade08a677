/** Says whether an element of some name is open, without a walk along the stack. */
export class OpenNames {
  private readonly counts = new Map<string, number>();

  has(name: string): boolean {
    return (this.counts.get(name) ?? 0) > 0;
  }

  add(name: string): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  remove(name: string): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) - 1);
  }
}
