import { phrase } from '../../../diagnostics/diagnostic';
import type { VariableSymbol } from '../../../semantics/model/symbols';
import type { Type } from '../../../semantics/model/types';
import type { Name, Node } from '../../../syntax/tree';
import { Liveness } from '../analysis/liveness';
import { hasFinalizer, isAggregate, isResult } from '../analysis/variables';
import { refuse } from '../refactoring';
import { isNamedType } from './hoisting';
import type { Region } from './region';

const SHARED_COUNTER = phrase(
  'The counter `{0}` is seen outside its loop in a way that a copy cannot follow.',
  'Счётчик `{0}` виден вне своего цикла так, что его копия этого не передаст.',
);

/**
 * How a variable reaches the new routine.
 * - `seen`: it is in scope there, and stays as it is.
 * - `local`: no value comes in or goes out, so the new routine has its own.
 * - `copied`: a counter, which must be local, is copied from a `var` parameter and back.
 * - `returned`: the old routine's result becomes the new one's.
 */
export type Passing = 'seen' | 'local' | 'copied' | 'returned' | 'value' | 'const' | 'var';

export const readOnlyPassing = (type: Type): Passing =>
  isAggregate(type) || hasFinalizer(type) || type.kind === 'string' ? 'const' : 'value';

const isCounterOf = (loop: Node | undefined, name: Name): boolean =>
  (loop?.kind === 'for' || loop?.kind === 'forIn') && loop.counter === name;

/** How the value of one local variable flows into a region and out of it. */
export class Flow {
  /** Its uses in the region. */
  readonly names: readonly Name[];
  /** The routine names it nowhere else. */
  readonly isOnlyHere: boolean;
  private readonly isPrivate: boolean;
  private readonly isCounter: boolean;
  private readonly isChanged: boolean;
  private readonly isAlwaysSet: boolean;
  private readonly comesIn: boolean;
  private readonly goesOut: boolean;

  constructor(
    private readonly region: Region,
    readonly variable: VariableSymbol,
    /** By an `Exit` with a value. */
    isSetUnnamed: boolean,
  ) {
    const { facts, statements } = region;
    const { variables } = facts;
    const names = region.uses.flatMap(({ name, symbol, subject }) => (symbol === variable && !subject ? [name] : []));
    const liveness = new Liveness(facts, variable);
    const touch = liveness.inList(statements);
    const isHidden = variables.isNamedInactively(variable);
    this.names = names;
    this.isOnlyHere = !isHidden && facts.usesOf(variable).every(({ name }) => region.holds(name));
    this.isPrivate = variables.isPrivate(variable);
    this.isCounter = names.some((name) => isCounterOf(facts.parentOf(name), name));
    this.isChanged = isSetUnnamed || names.some((name) => facts.reachOf(name).access !== 'read');
    this.isAlwaysSet = touch === 'sets';
    this.comesIn = touch === 'reads' || !names.every((name) => region.holds(name));
    this.goesOut = !this.isPrivate || isHidden || isResult(variable) || liveness.isReadAfter(statements);
  }

  /** Whether a function could give the value in place of a `var` parameter. */
  get canBeReturned(): boolean {
    return this.isPrivate && this.isAlwaysSet && !this.comesIn && !this.isCounter && !this.region.isGuarded;
  }

  /** `isInScope`: the new routine could name the variable itself. */
  passing({ isInScope }: { isInScope: boolean }): Passing {
    const { variable, region } = this;
    const isGlobal = region.facts.variables.isGlobal(variable);
    const hasPlainType = !variable.typeNode || isNamedType(variable.typeNode);
    if (isGlobal && (!hasPlainType || (this.isCounter && this.goesOut))) return 'seen';
    if (this.isCounter) return this.asCounter();
    if (isInScope && !isGlobal) return this.canBeLocal && this.isOnlyHere && hasPlainType ? 'local' : 'seen';
    return this.canBeLocal ? 'local' : this.asParameter();
  }

  private get canBeLocal(): boolean {
    const { variable, region } = this;
    const { type, role, declaration } = variable;
    if (!this.isPrivate || isResult(variable) || hasFinalizer(type)) return false;
    if (!this.comesIn && !this.goesOut && !isAggregate(type)) return true;
    // A global starts as zeros, and may be too large for the stack.
    const startsEmpty = role === 'variable' && declaration?.kind === 'variables' && !declaration.value;
    return startsEmpty && this.isOnlyHere && !region.mayRepeat && !region.facts.variables.isGlobal(variable);
  }

  private asCounter(): Passing {
    const { variable, region } = this;
    if (!this.goesOut) return this.comesIn ? 'value' : 'local';
    const hasAddress = region.facts
      .usesOf(variable)
      .some(({ name }) => region.facts.reachOf(name).access === 'address');
    const mayBeWatched =
      !this.isPrivate &&
      region.target === 'nested' &&
      region.uses.some(({ symbol }) => symbol?.kind === 'routine' && symbol.scope?.frame);
    if (hasAddress || mayBeWatched) refuse(SHARED_COUNTER, variable.text);
    return 'copied';
  }

  private asParameter(): Passing {
    const { variable, region, names } = this;
    const { type, mode, typeNode, role, isReadOnly } = variable;
    const { facts, effects } = region;
    if (mode === 'const' || mode === 'constref' || isReadOnly) return 'const';
    const countsAround = facts
      .usesOf(variable)
      .some(({ name }) => region.ancestors.some((it) => isCounterOf(it, name)));
    if (countsAround) return readOnlyPassing(type);
    const isUntyped = role === 'parameter' && !typeNode;
    if (isUntyped || type.kind === 'file' || names.some((name) => facts.reachOf(name).access === 'address'))
      return 'var';
    if (this.isChanged) return this.goesOut || isAggregate(type) || hasFinalizer(type) ? 'var' : 'value';
    // Under another name, the statements may change what they only read under this one.
    return !this.isPrivate && effects.writesShared ? 'var' : readOnlyPassing(type);
  }
}
