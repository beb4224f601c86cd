/** Ends the run with one plain line of counts, for CI. */
export function mochaGlobalTeardown(this: Mocha.Runner) {
  const { passes, failures, pending } = this.stats;
  console.log(`${passes} passed, ${failures} failed, ${pending} skipped`);
}
