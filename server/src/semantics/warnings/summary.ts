import type { Argument, Diagnostic, Message } from '../../diagnostics/diagnostic';
import { keyOf, type NameKey } from '../../syntax/names';
import type { Body, Name, RoutineDeclaration } from '../../syntax/tree';
import { type Span, spanOver } from '../../text/span';
import { symbolOf } from '../model/annotations';
import type { Module } from '../module';
import type { ModuleUses } from './module-uses';
import type { RoutineState } from './routine-state';
import { type Usage, usageOf } from './usage';
import type { Listeners } from './warning';

const [RESULT, EXIT] = ['Result', 'Exit'].map(keyOf);

/**
 * What is counted over a module: the declaring name of a symbol that only this module can use, a used unit, or the
 * header of a routine that is taken as a value.
 */
export type Used = Name | Module | RoutineDeclaration;

/** What a use is counted under. That of a declaration outside the bodies stays the same when those are read again. */
export type UseKey = string | Used;

export function keyOfUse(used: Used): UseKey {
  if (!('kind' in used)) return used;
  const symbol = symbolOf(used.kind === 'name' ? used : used.name);
  if (!symbol || symbol.scope?.frame) return used;
  return used.kind === 'name' ? usageOf(symbol).path : `@${usageOf(symbol).path}`;
}

type Written = Pick<RoutineState, 'header' | 'body'>;

export interface Finding extends Diagnostic {
  /** It is dropped when more than `parts` parts of the module have that use. */
  readonly unless?: { readonly used: Used; readonly parts: number };
}

export interface Collected<T> {
  add(thing: T): void;
  forEach(visit: (thing: T) => void): void;
}

class Repeats<T> extends Array<T> {
  add(thing: T): void {
    this.push(thing);
  }
}

/** What one part of a module, a body or its declarations, uses and is warned of. */
export class Summary {
  readonly findings: Finding[] = [];
  uses: Collected<UseKey> | undefined = undefined;
  /** Names whose meaning is not known, and which so may be uses of anything that has that name. */
  mentions: Collected<NameKey> | undefined = undefined;
  /** What is itself deprecated may use deprecated names. */
  allowsDeprecated = false;
  /** What the inactive branches in and around the routine were asked, and their answers. */
  private asked: Map<NameKey, boolean> | undefined = undefined;

  constructor(
    readonly module: Module,
    readonly listeners: Listeners,
    private readonly whole: ModuleUses,
    private readonly countsUses: boolean,
    /** Undefined for the declarations. */
    readonly body?: Body,
  ) {}

  report(message: Message, span: Span, ...args: Argument[]): void {
    this.findings.push({ message, span, args });
  }

  count(used: Used): void {
    if (this.countsUses) (this.uses ??= this.collection()).add(keyOfUse(used));
  }

  mention(key: NameKey): void {
    if (this.countsUses) (this.mentions ??= this.collection()).add(key);
  }

  /** Notes a use of a symbol that is declared outside the bodies. */
  use(name: Name, usage: Usage): void {
    for (const hook of this.listeners.use) hook(this, name, usage);
    if (!this.countsUses) return;
    const used = usage.module === this.module ? usage.confinedName && usage.path : usage.provider;
    if (used) (this.uses ??= this.collection()).add(used);
  }

  /** Whether the routine has the name in a branch that the present defines leave out. */
  isNamedInactively(routine: RoutineState, key: NameKey): boolean {
    const answer = this.mentionsNear(routine, key);
    if (routine.body === this.body) (this.asked ??= new Map()).set(key, answer);
    return answer;
  }

  /** Whether the text around the body, which has been read again, would give the same answers. */
  holdsUnder(header: RoutineDeclaration | undefined): boolean {
    const routine = { header, body: this.body! };
    for (const [key, answer] of this.asked ?? []) if (this.mentionsNear(routine, key) !== answer) return false;
    return true;
  }

  /** A body counts each thing once. The declarations count every use, so that those of one can be taken back. */
  private collection<T>(): Collected<T> {
    return this.body ? new Set() : new Repeats();
  }

  private mentionsNear({ header, body }: Written, key: NameKey): boolean {
    const { inactive } = this.whole;
    if (inactive.mentionsNear(body, key)) return true;
    return header !== undefined && inactive.mentionsNear(spanOver(header, body), key);
  }

  maySetResultInactively(routine: RoutineState): boolean {
    const { header } = routine;
    const keys = [RESULT, EXIT, header?.name.key, header?.signature.resultName?.key];
    return keys.some((key) => key !== undefined && this.isNamedInactively(routine, key));
  }
}
