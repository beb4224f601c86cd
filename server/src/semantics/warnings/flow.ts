import type { Name } from '../../syntax/tree';
import { EITHER_STRING } from '../model/builtin-types';
import type { PascalSymbol } from '../model/symbols';
import type { Type } from '../model/types';

/** What an expression does with the variable that it names. */
export const enum Access {
  Read,
  Write,
  /** Reads and then writes, as `Inc` does. */
  Update,
  /** May do either, now or later: a `var` argument, `@`, or a write to a part. */
  Escape,
  /** Looks only at the type, as `SizeOf` does. */
  Mention,
}

export const isStaticArray = (type: Type | undefined): boolean => type?.kind === 'array' && type.form === 'static';

/** Whether a fresh variable of the type holds rubbish that it is a mistake to read. */
export function startsUndefined(type: Type): boolean {
  switch (type.kind) {
    case 'string':
      return type.form === 'short' && type !== EITHER_STRING;
    case 'array':
      return type.form === 'static' && startsUndefined(type.element);
    case 'structure':
      if (type.flavor !== 'record') return type.flavor === 'class';
      // A record with methods may have one that initialises it.
      return type.members.symbols.every(({ kind }) => kind !== 'routine') && hasOnlyUndefined(type.fields());
    default:
      return PLAIN_KINDS.has(type.kind);
  }
}

const PLAIN_KINDS: ReadonlySet<Type['kind']> = new Set([
  'integer',
  'boolean',
  'char',
  'enum',
  'real',
  'pointer',
  'set',
  'classReference',
] as const);

const hasOnlyUndefined = (fields: readonly PascalSymbol[]): boolean =>
  fields.length > 0 && fields.every(({ type }) => startsUndefined(type));

/** A symbol that a routine declares, or its result, with what has been done to it so far in the text. */
export class Local {
  readonly isArray: boolean;
  isUsed = false;
  isWritten = false;
  /** Set on some way to the present place. */
  maybeSet = false;
  /** The first read that nothing can have set it for. */
  unsetRead: Name | undefined = undefined;
  /** The numbers of the statements that last read and last set it. */
  readAt = -1;
  setAt = -1;

  constructor(
    readonly symbol: PascalSymbol | undefined,
    readonly flow: Flow,
  ) {
    this.isArray = symbol?.kind === 'variable' && isStaticArray(symbol.type);
  }
}

/**
 * Follows one routine's statements in the order of the text, to find reads that no write can come before. A variable
 * that only some paths set is taken as set: whether those paths are the ones that run is beyond knowing.
 */
export class Flow {
  /** The number of the present statement. */
  clock = 0;
  /** How many conditions lie between the outermost loop and the present place. */
  guards = 0;
  private loopDepth = 0;
  private loopStart = 0;
  /** Read unset under a condition in the present loop, where an earlier round may have set them. */
  private readonly doubted: Local[] = [];
  /** The variables that `maybeSet` was turned on for, in order. */
  private readonly trail: Local[] = [];

  access(local: Local, name: Name, access: Access): void {
    if (access === Access.Write) local.isWritten = true;
    else local.isUsed = true;
    if (access === Access.Mention) return;
    if (local.flow !== this) {
      // A nested routine may run at any time.
      if (access !== Access.Read) local.flow.set(local);
    } else if (access === Access.Read || access === Access.Update) this.read(local, name);
    // In `n := n + 1` the new value is no better than the old.
    else if (access === Access.Escape || local.readAt !== this.clock) this.set(local);
    if (access === Access.Update || access === Access.Escape) local.isWritten = true;
  }

  /** Marks the start of branches of which only one runs. */
  get mark(): number {
    return this.trail.length;
  }

  /** Hides what was set since `mark` from the next branch. */
  nextBranch(mark: number): void {
    for (let index = mark; index < this.trail.length; index++) this.trail[index].maybeSet = false;
  }

  joinBranches(mark: number): void {
    for (let index = mark; index < this.trail.length; index++) this.trail[index].maybeSet = true;
  }

  /** Returns what to pass to `leaveLoop`. */
  enterLoop(): number {
    const { guards } = this;
    if (this.loopDepth++ > 0) this.guards++;
    else {
      this.loopStart = ++this.clock;
      this.guards = 0;
    }
    return guards;
  }

  leaveLoop(guards: number): void {
    this.guards = guards;
    if (--this.loopDepth > 0 || this.doubted.length === 0) return;
    for (const local of this.doubted.splice(0)) if (local.setAt >= this.loopStart) local.unsetRead = undefined;
  }

  private read(local: Local, name: Name): void {
    if (local.maybeSet) return;
    local.readAt = this.clock;
    if (local.unsetRead) return;
    local.unsetRead = name;
    if (this.loopDepth > 0 && this.guards > 0) this.doubted.push(local);
  }

  private set(local: Local): void {
    local.setAt = this.clock;
    if (local.maybeSet) return;
    local.maybeSet = true;
    this.trail.push(local);
  }
}
