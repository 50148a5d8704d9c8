/** Uniform numbers in [0, 1). */
export type Random = () => number;

/**
 * A seeded generator that gives the same numbers on every platform: a Weyl sequence through an integer hash. Its
 * period of 2^32 is far above what one plan draws. Each `stream` of a seed is a sequence of its own.
 */
export function seededRandom(seed: number, stream = 0): Random {
  const state = Int32Array.of(hash(hash(hash(Math.floor(seed / 2 ** 32)) ^ seed) + stream));
  return () => (hash((state[0] += 0x9e3779b9)) >>> 0) / 2 ** 32;
}

/** MurmurHash3's 32-bit finaliser. */
function hash(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
