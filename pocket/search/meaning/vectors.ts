import type { PackedVector } from "../../../store/search/vectors.ts";

/** A vector as it is stored. Only its direction is kept. */
export function pack(values: ArrayLike<number>): PackedVector {
  const numbers = Float32Array.from(values);
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const signs = new Uint8Array(Math.ceil(numbers.length / 8));
  numbers.forEach((value, at) => signs[at >> 3] |= Number(value > 0) << (at & 7));
  return {
    signs,
    vector: new Uint8Array(Int8Array.from(numbers, (value) => Math.round(127 * value / largest)).buffer),
  };
}

export function unpack(vector: Uint8Array): Int8Array {
  return new Int8Array(vector.buffer, vector.byteOffset, vector.length);
}

/** From -1 to 1. Vectors of different sizes have nothing in common. */
export function cosine(a: Float32Array, b: Int8Array): number {
  if (a.length !== b.length) return 0;
  let [product, aSquares, bSquares] = [0, 0, 0];
  for (let at = 0; at < a.length; at++) {
    product += a[at] * b[at];
    aSquares += a[at] * a[at];
    bSquares += b[at] * b[at];
  }
  return product / (Math.sqrt(aSquares * bSquares) || 1);
}

/** The product of `vector` with each run of signs. A table for each byte turns eight multiplications into one read. */
export function roughProducts(vector: Float32Array, signs: Uint8Array): Float32Array {
  const width = Math.ceil(vector.length / 8);
  const table = new Float32Array(width * 256);
  for (let entry = 0; entry < table.length; entry++) {
    for (let bit = 0; bit < 8; bit++) {
      table[entry] += (vector[(entry >> 8) * 8 + bit] ?? 0) * (entry >> bit & 1 ? 1 : -1);
    }
  }
  const products = new Float32Array(signs.length / width);
  for (let item = 0, at = 0; item < products.length; item++) {
    let sum = 0;
    for (let byte = 0; byte < width; byte++) sum += table[byte << 8 | signs[at++]];
    products[item] = sum;
  }
  return products;
}
