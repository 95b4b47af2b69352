/** Converts between offsets in a text and its lines and columns, which count from 1, in UTF-16 code units. */
export class Lines {
  readonly #starts: number[];

  constructor(
    readonly text: string,
    lineBreak = /\r\n?|\n/g,
  ) {
    this.#starts = [0, ...[...text.matchAll(lineBreak)].map((match) => match.index + match[0].length)];
  }

  positionOf(offset: number): { line: number; column: number } {
    const index = this.#starts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - this.#starts[index] + 1 };
  }

  offsetOf(line: number, column: number): number {
    return this.#starts[line - 1] + column - 1;
  }

  textOf(line: number): string {
    return this.text.slice(this.#starts[line - 1], this.#starts[line]).replace(/[\r\n]+$/, '');
  }
}
