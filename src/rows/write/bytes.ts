import { TEN_TO } from "../../../runtime/arithmetics/decimal/powers.js";
import { MINUS, ZERO } from "../read/characters.js";

/** Up to this length, a loop is quicker than a call into Node. */
const SHORT = 128;
const WORD = 4;

function wordsOf({ buffer, byteOffset, length }: Buffer): DataView {
  return new DataView(buffer, byteOffset, length);
}

/** The output of some rows, in a buffer that grows. */
export class Bytes {
  length = 0;
  #buffer: Buffer<ArrayBuffer>;
  #words: DataView;
  /** What was last copied from, which is the same for a whole block. */
  #source: { readonly bytes: Buffer; readonly words: DataView } | undefined;

  constructor(buffer = Buffer.allocUnsafeSlow(64 * 1024)) {
    this.#buffer = buffer;
    this.#words = wordsOf(buffer);
  }

  /** What has been added. It is valid until more is, and its memory is shared with no other buffer. */
  view(): Buffer<ArrayBuffer> {
    return this.#buffer.subarray(0, this.length);
  }

  byte(byte: number): void {
    this.#room(1)[this.length++] = byte;
  }

  copy(source: Buffer, start: number, end: number): void {
    const size = end - start;
    const buffer = this.#room(size + WORD);
    const { length } = this;
    this.length += size;
    if (size > SHORT || end + WORD > source.length) {
      source.copy(buffer, length, start, end);
      return;
    }
    if (this.#source?.bytes !== source) this.#source = { bytes: source, words: wordsOf(source) };
    const from = this.#source.words;
    const to = this.#words;
    // What the last word brings along lies past the length, and is written over.
    for (let at = 0; at < size; at += WORD)
      to.setInt32(length + at, from.getInt32(start + at, true), true);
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
      this.#words = wordsOf(larger);
    }
    return this.#buffer;
  }
}
