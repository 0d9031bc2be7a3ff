/** A set of 53-bit hashes outside the JavaScript heap. A `Set` needs four times the memory. */
export class HashSet {
  /** Open addressing. Each cell holds a hash plus one, so that 0 means empty. */
  #cells = new Float64Array(1024);
  #size = 0;

  /** Returns false if the hash was there already. */
  add(hash: number): boolean {
    const cells = this.#cells;
    let index = hash % cells.length;
    for (; cells[index] !== 0; index = (index + 1) % cells.length) if (cells[index] === hash + 1) return false;
    cells[index] = hash + 1;
    if (++this.#size > cells.length * 0.8) this.#grow();
    return true;
  }

  #grow(): void {
    const old = this.#cells;
    this.#cells = new Float64Array(old.length * 2);
    this.#size = 0;
    for (const cell of old) if (cell !== 0) this.add(cell - 1);
  }
}
