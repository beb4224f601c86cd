import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Phrase } from '../../diagnostics/diagnostic';
import type { Expression } from '../../syntax/tree';
import { coerce, describeValue } from '../expressions/coerce';
import { check, checkOperand, settle } from '../expressions/check';
import { requireVariable } from '../expressions/variables';
import { INT64, VOID } from '../model/builtin-types';
import type { Context } from '../model/context';
import { isLoose } from '../model/type-queries';
import type { Constant, Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';

/** One call of a routine that the language itself provides, with the ways to check its arguments. */
export class IntrinsicCall {
  constructor(
    readonly context: Context,
    readonly node: Expression,
    readonly name: string,
    readonly args: readonly Expression[],
  ) {}

  value(index: number): Value {
    return check(this.context, this.args[index]);
  }

  /** A value, or a type's name. A procedural value is not called. */
  valueOrType(index: number): Value {
    const operand = checkOperand(this.context, this.args[index]);
    return operand.is(Trait.Type | Trait.NeedsInstance) ? operand : settle(this.context, operand);
  }

  /** An argument that is changed; loose when it cannot be. */
  variable(index: number, node = this.args[index]): Value {
    const value = settle(this.context, checkOperand(this.context, node));
    return requireVariable(this.context, value, Trait.Referable) ? value : looseValue(node);
  }

  convert(index: number, type: Type): Value | undefined {
    return coerce(this.context, checkOperand(this.context, this.args[index]), type);
  }

  /** Checks the arguments from `first` on as integers. */
  integers(first: number): void {
    for (let index = first; index < this.args.length; index++) this.convert(index, INT64);
  }

  /** Says that an argument is not what is wanted, unless it is already wrong. */
  refuse(value: Value, wanted: Phrase): Value {
    if (isLoose(value.type)) return looseValue(this.node, value.type);
    this.context.report(expressions.intrinsicArgument, value.node, this.name, wanted, describeValue(value));
    return looseValue(this.node);
  }

  gives(type: Type, constant?: Constant, traits: number = Trait.None): Value {
    return new Value(this.node, type, traits, constant);
  }

  get nothing(): Value {
    return this.gives(VOID, undefined, Trait.Call);
  }
}
