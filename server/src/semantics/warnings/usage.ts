import type { Directive, Name } from '../../syntax/tree';
import type { PascalSymbol, RoutineSymbol } from '../model/symbols';
import type { Module } from '../module';
import { argumentAccesses } from './argument-access';
import { deprecationOf } from './deprecation';
import type { Access, Local } from './flow';

export const isPrivate = ({ visibility }: PascalSymbol): boolean =>
  visibility === 'private' || visibility === 'strict private';

/**
 * What a use of a symbol means for warnings. It is worked out once and kept on the symbol: symbols come in many
 * shapes, and asking them again at each name is most of what a walk would cost.
 */
export class Usage {
  readonly kind: PascalSymbol['kind'];
  readonly module: Module | undefined;
  readonly deprecation: Directive | undefined;
  /** The declaring name, if only its own module can use the symbol. */
  readonly confinedName: Name | undefined = undefined;
  /** The unit that another module must list to use it. */
  readonly provider: Module | undefined = undefined;
  readonly isResult: boolean;
  readonly isOfHelper: boolean;
  readonly isOfClass: boolean;
  readonly routine: RoutineSymbol | undefined;
  readonly isConstructor: boolean;
  /** Set while the body that declares the symbol is walked. */
  local: Local | undefined = undefined;
  private knownPath: string | undefined = undefined;
  private accesses: readonly Access[] | undefined = undefined;

  constructor(private readonly symbol: PascalSymbol) {
    const { scope } = symbol;
    this.kind = symbol.kind;
    this.module = scope?.stage.module;
    this.deprecation = scope && deprecationOf(symbol);
    this.isResult = symbol.kind === 'variable' && (symbol.role === 'result' || symbol.role === 'functionName');
    this.isOfHelper = symbol.owner?.isHelper ?? false;
    this.isOfClass = symbol.isClassMember;
    this.routine = symbol.kind === 'routine' ? symbol : undefined;
    this.isConstructor = this.routine?.keyword === 'constructor';
    if (scope?.kind === 'implementation' || isPrivate(symbol)) this.confinedName = symbol.name;
    else if (symbol.kind === 'unit') this.provider = symbol.unit;
    else if (scope?.kind !== 'members' || this.isOfHelper) this.provider = this.module;
  }

  get path(): string {
    return (this.knownPath ??= pathOf(this.symbol));
  }

  /** What a call does with each argument; the last entry holds for the rest. */
  get argumentAccesses(): readonly Access[] {
    return (this.accesses ??= argumentAccesses(this.symbol));
  }
}

export const usageOf = (symbol: PascalSymbol): Usage => (symbol.usage ??= new Usage(symbol)) as Usage;

/** The same for a declaration in every reading of its module, while none of that name is added, edited or removed. */
function pathOf(symbol: PascalSymbol): string {
  const { scope, owner, key } = symbol;
  return `${owner?.declaration ? usageOf(owner.declaration).path : scope?.kind}.${key}.${symbol.rank}`;
}
