/** Numbers between 0 and 1 that are the same on every machine. Links and printed results rely on them for ever. */
export function seededRandom(seed: number): () => number {
  // Lehmer's generator, with the multiplier of Park and Miller. Its products stay below 2^53.
  const modulus = 2 ** 31 - 1;
  let state = seed + 1;
  const next = (): number => (state = (state * 48271) % modulus) / modulus;
  // The first numbers of a small seed are small.
  for (let skipped = 0; skipped < 3; skipped++) next();
  return next;
}
