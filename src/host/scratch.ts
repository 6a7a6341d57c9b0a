/**
 * Keeps working memory between calls. It is lent, never shared: a call that starts inside another,
 * from a getter or a host function, finds none kept and gets its own.
 */
export class Scratch<T> {
  private kept: T | undefined;

  constructor(private readonly create: () => T) {}

  borrow(): T {
    const memory = this.kept ?? this.create();
    this.kept = undefined;
    return memory;
  }

  giveBack(memory: T): void {
    this.kept = memory;
  }
}
