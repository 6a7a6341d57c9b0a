/**
 * Keeps temporary memory between calls, and lends it to one caller at a time. A getter or a
 * polyfill can call guidkit in the middle of another call. The inner call then gets new memory, so
 * it cannot overwrite that of the outer call.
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
