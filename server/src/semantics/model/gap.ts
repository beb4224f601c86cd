import type { Unit } from './unit';

/**
 * Declarations that are out of sight. A verdict that they could change is withheld.
 *
 * - `unit`, `include`: it was not found.
 * - `partial`: a shipped interface, which lists only a part of its unit.
 * - `ancestor`, `subject`: the type of an ancestor, or of a value before a dot or after `with`, is unknown.
 */
export interface Gap {
  readonly kind: 'unit' | 'include' | 'partial' | 'ancestor' | 'subject';
  /** Of the units, or of the one include, ancestor or subject. */
  readonly names: readonly string[];
  /** Why an ancestor or a subject is unknown; undefined when that is a reported mistake. */
  readonly cause?: Gap;
}

/** Of two gaps the one that says more: a partial interface lists what is much used, so it seldom hides a name. */
export const wider = (first: Gap | undefined, second: Gap | undefined): Gap | undefined =>
  !first || (first.kind === 'partial' && second && second.kind !== 'partial') ? second : first;

export const partialGap = (units: readonly Unit[]): Gap => ({
  kind: 'partial',
  names: units.map((unit) => unit.syntax.head().name?.name.text ?? ''),
});
