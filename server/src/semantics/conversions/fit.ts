/** How well a value suits a type: the lower, the better. Between `Equal` and `ByOperator` lie six steps of conversion. */
export type Fit = number;

export const EXACT: Fit = 0;
export const EQUAL: Fit = 1;
export const step = (count: number): Fit => EQUAL + Math.min(count, 6);
export const BY_OPERATOR: Fit = 8;
export const UNFIT: Fit = 9;

/** One or more steps worse, but still a conversion that needs no operator. */
export const worsen = (fit: Fit, steps: number): Fit =>
  fit === UNFIT ? UNFIT : step(Math.max(fit, EQUAL) - EQUAL + steps);
