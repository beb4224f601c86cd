import type { AnonymousRoutine, Expression, Name } from '../../syntax/tree';
import { rank } from '../conversions/rank';
import { UNFIT } from '../conversions/fit';
import { signatureIn } from '../conversions/procedures';
import { specializeSignature, typeParametersOf } from '../declarations/generics';
import type { Context } from '../model/context';
import type { RoutineSymbol, VariableSymbol } from '../model/symbols';
import { isLoose } from '../model/type-queries';
import type { RoutineSignature, Type } from '../model/types';
import { type RoutineGroup, Trait, type Value } from '../model/value';
import { Cost, costOf, IMPOSSIBLE, isSameType, routineFor } from './conversions';
import { Bindings, typeOfVariable } from './inference';
import { lambdaOutcome, takesCount } from './lambdas';
import { elementOf, isObject } from './library';

/** A lambda has no value until a parameter's type gives it one. */
export interface Argument {
  readonly node: Expression;
  readonly name?: Name;
  readonly value?: Value;
  readonly lambda?: AnonymousRoutine;
}

/** Where an argument goes. One of those that `params` gathers has the type of the array's element. */
export interface Slot {
  readonly parameter: VariableSymbol;
  readonly type: Type;
}

export interface Attempt {
  readonly routine: RoutineSymbol | undefined;
  readonly signature: RoutineSignature;
  readonly slots: readonly Slot[];
  readonly costs: readonly number[];
  readonly total: number;
}

function slotFor(
  { parameters, takesExtraArguments }: RoutineSignature,
  args: readonly Argument[],
  index: number,
): Slot | undefined {
  const { name, value } = args[index];
  const last = parameters.length - 1;
  const isGathered = takesExtraArguments && !name && index >= last;
  const parameter = name ? parameters.find(({ key }) => key === name.key) : parameters[isGathered ? last : index];
  if (!parameter) return undefined;
  const { type } = parameter;
  if (!isGathered || type.kind !== 'array') return { parameter, type };
  const isWhole = args.length === parameters.length && value?.type.kind === 'array' && costOf(value, type) < IMPOSSIBLE;
  return { parameter, type: isWhole ? type : type.element };
}

/** Undefined when the signature does not take this many arguments, or these names. */
function slotsFor(signature: RoutineSignature, args: readonly Argument[]): Slot[] | undefined {
  const slots = args.map((_, index) => slotFor(signature, args, index));
  return args.length >= signature.required && slots.every((slot) => slot !== undefined) ? slots : undefined;
}

const parameterTypes = (type: Type): Type[] =>
  type.kind === 'procedure' ? type.signature().parameters.map((parameter) => parameter.type) : [];

/** Tries overloads against the arguments of one call. */
export class Trial {
  /** Overloads mostly give a lambda the same parameters, and reading it for each would multiply with its depth. */
  private readonly outcomes: [AnonymousRoutine, readonly Type[], Value][] = [];

  constructor(
    private readonly context: Context,
    private readonly args: readonly Argument[],
  ) {}

  ofRoutine(group: RoutineGroup, routine: RoutineSymbol): Attempt | undefined {
    const declared = signatureIn(group, routine);
    if (!slotsFor(declared, this.args)) return undefined;
    return this.ofSignature(routine.arity && !group.typeArguments ? this.inferred(routine) : declared, routine);
  }

  ofSignature(signature: RoutineSignature, routine?: RoutineSymbol): Attempt | undefined {
    const slots = slotsFor(signature, this.args);
    if (!slots) return undefined;
    const costs = this.args.map((argument, index) => this.costOf(argument, slots[index]));
    // Among equals, the plainer routine wins.
    const doubts = (signature.takesExtraArguments ? this.costOfGathering() : 0) + Number(!!routine?.arity) / 4;
    return { routine, signature, slots, costs, total: costs.reduce((sum, cost) => sum + cost, doubts) };
  }

  /** `Arr(1..5)` means the five numbers, and not an array of one range. */
  private costOfGathering(): number {
    const type = this.args.length === 1 ? this.args[0].value?.type : undefined;
    return type && type.kind !== 'string' && !isLoose(type) && elementOf(type) ? 2 * Cost.ToOtherKind : 1 / 2;
  }

  /** Plain arguments speak first. Then each lambda, given its parameters, tells its result. */
  private inferred(routine: RoutineSymbol): RoutineSignature {
    const patterns = slotsFor(routine.signature, this.args)!.map(({ type }) => type);
    const bindings = new Bindings(typeParametersOf(routine.genericScope).map(({ type }) => type));
    const takesRoutine = (index: number): boolean =>
      patterns[index].kind === 'procedure' && (!this.args[index].value || this.args[index].value.is(Trait.Unsettled));
    this.args.forEach(
      ({ value }, index) => value && !takesRoutine(index) && bindings.match(patterns[index], typeOfVariable(value)),
    );
    this.args.forEach((argument, index) => {
      const pattern = patterns[index];
      if (pattern.kind !== 'procedure' || !takesRoutine(index)) return;
      const target = slotsFor(specializeSignature(routine, bindings.args), this.args)![index].type;
      const result = this.resultOf(argument, target);
      if (result) bindings.match(pattern.signature().result, result);
    });
    return specializeSignature(routine, bindings.args);
  }

  private resultOf({ lambda, value }: Argument, target: Type): Type | undefined {
    if (lambda) return typeOfVariable(this.outcome(lambda, parameterTypes(target)));
    return value?.group && target.kind === 'procedure' ? routineFor(value.group, target)?.type : undefined;
  }

  private outcome(lambda: AnonymousRoutine, given: readonly Type[]): Value {
    const isSame = (types: readonly Type[]): boolean =>
      types.length === given.length && types.every((type, index) => type === given[index]);
    let known = this.outcomes.find(([node, types]) => node === lambda && isSame(types));
    if (!known) this.outcomes.push((known = [lambda, given, lambdaOutcome(this.context, lambda, given)]));
    return known[2];
  }

  private costOf({ lambda, value }: Argument, { parameter, type }: Slot): number {
    if (lambda) return this.costOfLambda(lambda, type);
    if (parameter.mode === 'var' && type.kind !== 'untyped')
      return isSameType(value!.type, type) ? Cost.None : IMPOSSIBLE;
    const cost = costOf(value!, type);
    if (cost < IMPOSSIBLE || value!.gap) return Math.min(cost, Cost.ToObject);
    // A class may say how it converts.
    return rank(this.context, value!, type) === UNFIT ? IMPOSSIBLE : 2 * Cost.ToOtherKind;
  }

  private costOfLambda(lambda: AnonymousRoutine, to: Type): number {
    if (to.kind !== 'procedure') return isLoose(to) || isObject(to) ? Cost.ToObject : IMPOSSIBLE;
    const { parameters, result } = to.signature();
    if (!takesCount(lambda, parameters.length)) return IMPOSSIBLE;
    return result.kind === 'void' ? Cost.ToOtherKind : costOf(this.outcome(lambda, parameterTypes(to)), result);
  }
}

const misfits = ({ costs }: Attempt): number => costs.filter((cost) => cost === IMPOSSIBLE).length;

/** The cheapest, or where none fits, the one to report a mismatch against. The earlier wins a tie. */
export function bestOf(attempts: readonly Attempt[]): Attempt {
  return attempts.reduce((best, next) => (next.total < best.total || misfits(next) < misfits(best) ? next : best));
}
