const LINE_HEIGHT = 14;
const MARGIN = 3;

interface Label {
  text: string;
  x: number;
  y: number;
  width: number;
  color: CanvasRenderingContext2D['fillStyle'];
}

/** Positions the diagram's labels so that none overlaps another. Earlier labels have priority. */
export class Labels {
  readonly #context: CanvasRenderingContext2D;
  readonly #left: number;
  readonly #width: number;
  readonly #placed: Label[] = [];

  constructor(context: CanvasRenderingContext2D, left: number, width: number) {
    this.#left = left;
    this.#context = context;
    this.#width = width;
  }

  /** Uses the first of `heights` at which the text fits, in the current color. Returns false if there is none. */
  place(text: string, x: number, ...heights: number[]): boolean {
    const { width } = this.#context.measureText(text);
    const isFree = (y: number): boolean =>
      this.#placed.every(
        (other) =>
          Math.abs(other.y - y) >= LINE_HEIGHT || other.x > x + width + MARGIN || x > other.x + other.width + MARGIN,
      );
    const y = x >= this.#left && x + width <= this.#width ? heights.find(isFree) : undefined;
    if (y !== undefined) this.#placed.push({ text, x, y, width, color: this.#context.fillStyle });
    return y !== undefined;
  }

  /** Call it last, so that labels are above the lines. The current stroke is their outline. */
  draw(): void {
    for (const { text, x, y, color } of this.#placed) {
      this.#context.fillStyle = color;
      this.#context.strokeText(text, x, y);
      this.#context.fillText(text, x, y);
    }
  }
}
