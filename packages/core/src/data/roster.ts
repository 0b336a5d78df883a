/** A list that members may leave during a loop over it: the loop keeps the old array, and skips those that are gone. */
export class Roster<T extends { readonly isRemoved: boolean }> {
  private list: T[] = [];
  private gone = 0;

  get members(): readonly T[] {
    if (this.gone > 0) this.reset(this.list.filter((member) => !member.isRemoved));
    return this.list;
  }

  add(member: T): void {
    if (this.gone * 2 > this.list.length) this.reset([...this.members]);
    this.list.push(member);
  }

  /** Call once a member's `isRemoved` is set. */
  noteRemoval(): void {
    this.gone++;
  }

  reset(members: T[]): void {
    this.list = members;
    this.gone = 0;
  }
}

/** Finds a member of a list that is in order of id. */
export function findById<T extends { readonly id: number }>(members: readonly T[], id: number): T | undefined {
  let low = 0;
  let high = members.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (members[middle].id < id) low = middle + 1;
    else high = middle;
  }
  return members[low]?.id === id ? members[low] : undefined;
}
