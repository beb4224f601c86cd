import type { Body, RoutineDeclaration } from '../../syntax/tree';
import { symbolOf } from '../annotations';
import type { RoutineSymbol } from '../model/symbols';
import { Flow, Local } from './flow';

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

  passesParametersOn(): void {
    this.hasBareInherited = true;
    this.outer?.passesParametersOn();
  }
}
