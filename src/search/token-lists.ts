/** Many lists of token ids in one array, which is smaller and quicker to scan than an array for each. */
export class TokenLists {
  readonly ids: Uint32Array;
  /** Where each list starts, and at last where they all end. */
  readonly starts: Uint32Array;

  constructor(lists: ArrayLike<number>[]) {
    this.starts = new Uint32Array(lists.length + 1);
    lists.forEach(({ length }, index) => (this.starts[index + 1] = this.starts[index] + length));
    this.ids = new Uint32Array(this.starts[lists.length]);
    lists.forEach((list, index) => this.ids.set(list, this.starts[index]));
  }

  lengthOf(index: number): number {
    return this.starts[index + 1] - this.starts[index];
  }

  at(index: number): Uint32Array {
    return this.ids.subarray(this.starts[index], this.starts[index + 1]);
  }
}
