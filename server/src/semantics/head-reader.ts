// An `{$IF}` in a head may ask a used unit, whose head is then read in mid-parse, and so on down a chain of units.

/** Past this many heads within each other, the stack is unwound and the innermost is read first. */
const DEEPEST = 40;

type Reading = () => void;

class TooDeep extends Error {
  constructor(readonly innermost: Reading) {
    super();
  }
}

let depth = 0;

function nested(read: Reading): void {
  if (depth >= DEEPEST) throw new TooDeep(read);
  depth++;
  try {
    read();
  } finally {
    depth--;
  }
}

/** Runs a reading that may be given up and begun again. */
export function readHead(read: Reading): void {
  if (depth !== 0) return nested(read);
  const waiting = [read];
  while (waiting.length) {
    try {
      nested(waiting.at(-1)!);
      waiting.pop();
    } catch (fault) {
      if (!(fault instanceof TooDeep)) throw fault;
      // Only interfaces that use each other come back to one that is waiting. That is an error, so the stack may bear it.
      if (waiting.includes(fault.innermost)) return withoutLimit(read);
      waiting.push(fault.innermost);
    }
  }
}

function withoutLimit(read: Reading): void {
  depth = -Infinity;
  try {
    read();
  } finally {
    depth = 0;
  }
}
