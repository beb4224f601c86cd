/** A name folded to lower case and interned: two names are the same when their keys are. */
export type NameKey = number;

/** The key of a name that the text lacks. */
export const NO_NAME: NameKey = 0;

const keys = new Map<string, NameKey>([['', NO_NAME]]);

export const keyOf = (spelling: string): NameKey => keyOfFolded(spelling.toLowerCase());

export function keyOfFolded(folded: string): NameKey {
  let key = keys.get(folded);
  if (key === undefined) keys.set(folded, (key = keys.size));
  return key;
}
