/** Sets of scans that grow together. A scan that was never joined is a set of its own. */
export class ScanGroups {
  private readonly groups = new Map<number, number[]>();

  join(a: number, b: number): void {
    const [larger, smaller] = [this.groupOf(a), this.groupOf(b)].sort((x, y) => y.length - x.length);
    if (larger === smaller) return;
    for (const scan of smaller) {
      larger.push(scan);
      this.groups.set(scan, larger);
    }
  }

  together(a: number, b: number): boolean {
    return this.groupOf(a) === this.groupOf(b);
  }

  sizeOf(scan: number): number {
    return this.groupOf(scan).length;
  }

  /** The same array for all of its members. */
  groupOf(scan: number): number[] {
    const group = this.groups.get(scan) ?? [scan];
    this.groups.set(scan, group);
    return group;
  }
}
