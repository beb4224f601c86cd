import { phrase } from '../../../diagnostics/diagnostic';
import type { Frame } from '../../../semantics/model/frame';
import type { RoutineSymbol, VariableSymbol } from '../../../semantics/model/symbols';
import type { Name } from '../../../syntax/tree';
import type { TextEdit } from '../../../text/span';
import { spelling } from '../../editing/headers';
import { freshName } from '../../editing/new-names';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import type { Exits } from './exits';
import type { Flow } from './passing';
import type { Region } from './region';

const IS_NO_VARIABLE = phrase(
  'In this mode the result of `{0}` cannot be passed on. Extract a nested routine instead.',
  'В этом режиме результат `{0}` нельзя передать. Извлеките вложенную подпрограмму.',
);

/** The result of the old function, or of one around it. It may be written `Result` or as the function's name. */
export class OldResult {
  /** Give it its name in the new routine. */
  readonly renamings: TextEdit[] = [];
  /** What `Exit` with a value assigns to in the new routine. */
  name = '';
  /** Where it becomes the new routine's result: its type, and how the caller names it. */
  returned: { readonly type: string; readonly target: string } | undefined;

  constructor(
    private readonly region: Region,
    private readonly exits: Exits,
  ) {}

  functionOf(result: VariableSymbol): RoutineSymbol {
    let frame: Frame | undefined = this.region.facts.frame;
    while (frame && frame.result !== result) frame = frame.outer;
    return frame?.routine ?? refuse(reasons.unknownConstruct);
  }

  /** A nested function has a `Result` of its own. */
  isHiddenInNested({ variable, names }: Flow): boolean {
    return this.exits.signalType !== undefined && names.some((name) => !this.isFunctionName(name, variable));
  }

  leaveInPlace({ variable }: Flow): void {
    const word = this.exits.signalType ? undefined : this.wordFor(variable);
    if (this.isOwn(variable)) this.name = word ?? this.functionName(variable);
  }

  returnAs(newFunction: string, type: string, { variable, names }: Flow): void {
    this.returned = { type, target: this.wordFor(variable) ?? this.functionName(variable) };
    this.rename(
      names.filter((name) => name.text.toLowerCase() !== 'result'),
      newFunction,
    );
  }

  /** Gives its name as a parameter, which must not be among `taken`, and as the argument. */
  pass({ variable, names }: Flow, taken: readonly string[]): [parameter: string, argument: string] {
    const word = this.wordFor(variable);
    const isOwn = this.isOwn(variable);
    const isKept = word && !this.exits.signalType && !names.some((name) => this.isFunctionName(name, variable));
    const parameter = isKept ? word : freshName(this.region.spot, 'Outcome', taken);
    if (!isKept) this.rename(names, parameter);
    if (isOwn) this.name = parameter;
    return [parameter, word ?? this.argumentFor(variable)];
  }

  private argumentFor(result: VariableSymbol): string {
    const { features, dialect } = this.region.spot.switches;
    if (this.region.saysResult && this.isOwn(result)) return 'Result';
    if (dialect.readsFunctionNameAsResult) return this.functionName(result);
    return features.result && this.isOwn(result) ? 'Result' : refuse(IS_NO_VARIABLE, this.functionName(result));
  }

  /** `Result` as the function spells it, if it does and that word means it here. */
  private wordFor(result: VariableSymbol): string | undefined {
    if (!this.isOwn(result)) return undefined;
    return this.region.facts.usesOf(result).find(({ name }) => !this.isFunctionName(name, result))?.name.text;
  }

  private functionName(result: VariableSymbol): string {
    return spelling(this.functionOf(result).declaration.name);
  }

  private isFunctionName(name: Name, result: VariableSymbol): boolean {
    return name.key === this.functionOf(result).key;
  }

  /** Whether it is the innermost function's. */
  private isOwn(result: VariableSymbol): boolean {
    let frame: Frame | undefined = this.region.facts.frame;
    while (frame && !frame.result) frame = frame.outer;
    return frame?.result === result;
  }

  private rename(names: readonly Name[], text: string): void {
    this.renamings.push(...names.map((span) => ({ span, text })));
  }
}
