/**
 * fast-check's parameters for a property test, which must have "property" in its title. It is quick and seeded, unless
 * `FUZZ` says how many times longer to run: then each run has a new seed, or that in `FUZZ_SEED`.
 */
export function runs(quick: number) {
  const { FUZZ, FUZZ_SEED } = process.env;
  return { numRuns: quick * (Number(FUZZ) || 1), seed: Number(FUZZ_SEED ?? (FUZZ ? Date.now() : 1)) };
}
