export type Store = Pick<Storage, 'getItem' | 'setItem'>;

/** One saved text. What the game cannot use is ignored, and moved aside before anything is written over it. */
export class SaveSlot {
  private readonly key: string;
  private readonly store: () => Store;
  private lastRead: string | null = null;
  private unusable: string | null = null;

  /** `store` is a function because a browser that blocks storage throws at the mere mention of it. */
  constructor(name: string, store: () => Store = () => localStorage) {
    this.key = `surefoot.${name}`;
    this.store = store;
  }

  /** What `parse` makes of the text. Undefined if there is none, or `parse` throws. */
  read<T>(parse: (text: string) => T): T | undefined {
    try {
      this.lastRead = this.store().getItem(this.key);
      return this.lastRead === null || this.lastRead === this.unusable ? undefined : parse(this.lastRead);
    } catch {
      this.reject();
      return undefined;
    }
  }

  /** Marks the text that was read last as unusable. */
  reject(): void {
    this.unusable = this.lastRead;
  }

  /** False, with the old text still in place, if storage is full or blocked. */
  write(text: string): boolean {
    try {
      const store = this.store();
      if (this.unusable !== null) this.setAside(store, this.unusable);
      store.setItem(this.key, text);
      this.lastRead = text;
      this.unusable = null;
      return true;
    } catch {
      return false;
    }
  }

  private setAside(store: Store, text: string): void {
    const keyOf = (number: number): string => `${this.key}.unusable-${number}`;
    let number = 1;
    while ((store.getItem(keyOf(number)) ?? text) !== text) number++;
    store.setItem(keyOf(number), text);
  }
}
