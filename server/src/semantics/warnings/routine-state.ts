import type { Body, RoutineDeclaration } from '../../syntax/tree';
import { symbolOf } from '../annotations';
import type { RoutineSymbol } from '../model/symbols';
import { namedBy } from './argument-access';
import { Flow, Local } from './flow';

/** A function that ends by calling one of these is taken never to return. */
const RAISES = /error|raise|throw|abort|fail|fatal|except|invalid|abstract|(not?|un)_?(yet)?_?(impl|supp)/i;

/** What the walk has learnt of one routine, anonymous routine or main block. */
export class RoutineState {
  readonly flow = new Flow();
  readonly symbol: RoutineSymbol | undefined;
  /** Its parameters and all that it declares. */
  readonly locals: Local[] = [];
  /** The result of the innermost function. */
  readonly result: Local | undefined;
  /** With `goto` the order of the text says nothing of the order of events. */
  hasLabels = false;
  /** Assembler may reach any variable without naming it. */
  hasAssembler = false;
  hasBareInherited = false;
  /** An `Exit` that gives no value. */
  hasBareExit = false;
  /** Whether its last `end` can be reached; known once all of it has been walked. */
  reachesEnd = true;

  constructor(
    readonly body: Body,
    readonly header: RoutineDeclaration | undefined,
    readonly isFunction: boolean,
    readonly outer: RoutineState | undefined,
  ) {
    const symbol = header && symbolOf(header.name);
    this.symbol = symbol?.kind === 'routine' ? symbol : undefined;
    this.result = isFunction ? new Local(undefined, this.flow) : outer?.result;
  }

  /** The result of that function, if this lies within it. */
  resultOf(routine: RoutineSymbol): Local | undefined {
    return this.symbol === routine ? (this.isFunction ? this.result : undefined) : this.outer?.resultOf(routine);
  }

  alwaysRaises(): boolean {
    const { body, reachesEnd } = this;
    if (this.hasBareExit) return false;
    const last = body.block.kind === 'block' ? body.block.statements.at(-1) : undefined;
    if (!reachesEnd || last?.kind !== 'expressionStatement') return !reachesEnd;
    const callee = namedBy(last.expression.kind === 'call' ? last.expression.callee : last.expression);
    if (callee?.kind === 'routine') return callee.has('noreturn') || RAISES.test(callee.text);
    return callee === undefined || callee.text === 'Assert';
  }

  passesParametersOn(): void {
    this.hasBareInherited = true;
    this.outer?.passesParametersOn();
  }
}
