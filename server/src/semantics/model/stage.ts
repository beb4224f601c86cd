import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { NodeBase, TypeNode } from '../../syntax/tree';
import type { Context } from './context';
import type { RoutineSymbol, TypeSymbol } from './symbols';
import type { Type } from './types';
import type { Unit, VisibleUnits } from './unit';

/** Only `checking` annotates the tree. `reading` finds what text means, and a `rehearsal` also what is wrong in it. */
export type Purpose = 'checking' | 'reading' | 'rehearsal';

/** A use of a generic with arguments that are all known. */
export interface Specialized {
  readonly generic: TypeSymbol | RoutineSymbol;
  readonly args: readonly Type[];
  /** The same object for all uses with these arguments. A routine's has no type. */
  readonly instance: { readonly type: Type | undefined };
  readonly use: NodeBase;
}

/** A part of a module that is checked, and thrown away, as one: its head, its tail, or one body. */
export class Stage {
  readonly diagnostics: Diagnostic[] = [];
  /** Those whose bodies are still to be checked under their arguments. */
  readonly specialized: Specialized[] = [];
  /** It reads text that another stage answers for, and so annotates nothing. */
  readonly isSilent: boolean;
  /** Off in a head once it is checked: what the check passed over must not turn up when a user of the unit resolves it. */
  keepsVerdicts: boolean;
  /** Those that were searched for a slip, which a new declaration may turn them into. */
  namesInDoubt: string[] | undefined = undefined;
  expressions = 0;
  unknownExpressions = 0;
  /** How many specialisations this lies within. */
  genericDepth = 0;
  /** Told of each body and statement, outer ones first, with the context that it is checked in. */
  observer: ((node: NodeBase, context: Context) => void) | undefined = undefined;
  private readonly deferred: (() => void)[] = [];

  constructor(
    readonly module: Unit,
    readonly units: VisibleUnits,
    purpose: Purpose = 'checking',
  ) {
    this.isSilent = purpose !== 'checking';
    this.keepsVerdicts = purpose === 'checking' || purpose === 'rehearsal';
  }

  /** Notes a type that is written out here, to be held to the rules once the declarations around it are resolved. */
  noteType(node: TypeNode, type: Type, context: Context): void {
    if (this.keepsVerdicts && node.kind !== 'name' && node.kind !== 'member')
      this.later(() => this.module.rules.checkWrittenType(context, node, type));
  }

  /** Puts a check off until `runDeferred`: a unit that is only used never pays for it, and it may resolve anything. */
  later(check: () => void): void {
    this.deferred.push(check);
  }

  runDeferred(): void {
    // The list grows as it is run.
    for (let index = 0; index < this.deferred.length; index++) this.deferred[index]();
    this.deferred.length = 0;
  }
}
