import { TEN_TO } from "../../../runtime/arithmetics/decimal/powers.js";
import { MINUS, ZERO } from "../read/characters.js";

/** Up to this length, a loop is quicker than a call into Node. */
const SHORT = 96;

/** The output of some rows, in a buffer that grows. */
export class Bytes {
  length = 0;
  #buffer: Buffer<ArrayBuffer>;

  constructor(buffer = Buffer.allocUnsafeSlow(64 * 1024)) {
    this.#buffer = buffer;
  }

  /** What has been added. It is valid until more is, and its memory is shared with no other buffer. */
  view(): Buffer<ArrayBuffer> {
    return this.#buffer.subarray(0, this.length);
  }

  byte(byte: number): void {
    this.#room(1)[this.length++] = byte;
  }

  copy(source: Buffer, start: number, end: number): void {
    const buffer = this.#room(end - start);
    let { length } = this;
    if (end - start > SHORT) length += source.copy(buffer, length, start, end);
    else for (let at = start; at < end; at++) buffer[length++] = source[at] as number;
    this.length = length;
  }

  text(text: string): void {
    const buffer = this.#room(3 * text.length);
    const { length } = this;
    let at = 0;
    if (text.length <= SHORT) {
      for (let code; at < text.length && (code = text.charCodeAt(at)) < 128; at++)
        buffer[length + at] = code;
    }
    this.length += at === text.length ? at : buffer.write(text, length);
  }

  /** `coefficient / 10 ** places`, with no zeros at the end of the fraction. It must fit 31 bits. */
  fixed(coefficient: number, places: number, mark: number): void {
    const buffer = this.#room(places + 13);
    if (coefficient < 0) buffer[this.length++] = MINUS;
    let rest = Math.abs(coefficient) | 0;
    for (; places > 0 && rest % 10 === 0; places--) rest = (rest / 10) | 0;
    let digits = places + 1;
    while (rest >= (TEN_TO[digits] as number)) digits++;
    let at = (this.length += places > 0 ? digits + 1 : digits);
    for (let written = 0; written < digits; written++) {
      if (written === places && places > 0) buffer[--at] = mark;
      const tens = (rest / 10) | 0;
      buffer[--at] = ZERO + rest - tens * 10;
      rest = tens;
    }
  }

  #room(size: number): Buffer {
    if (this.length + size > this.#buffer.length) {
      const larger = Buffer.allocUnsafeSlow(2 * (this.length + size));
      this.#buffer.copy(larger, 0, 0, this.length);
      this.#buffer = larger;
    }
    return this.#buffer;
  }
}
