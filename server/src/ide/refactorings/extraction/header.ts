import { phrase } from '../../../diagnostics/diagnostic';
import { checkOperand } from '../../../semantics/expressions/check';
import type { Frame } from '../../../semantics/model/frame';
import type { VariableSymbol } from '../../../semantics/model/symbols';
import { Trait } from '../../../semantics/model/value';
import type { Name, Node, TypeNode } from '../../../syntax/tree';
import { type TextEdit, textOf } from '../../../text/span';
import { declaredTypeText } from '../../describe-symbol';
import { spelling } from '../../editing/headers';
import { freshName } from '../../editing/new-names';
import { writeType } from '../../editing/written-type';
import type { Use } from '../analysis/body-facts';
import { isResult } from '../analysis/variables';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import type { Exits } from './exits';
import { type Hoisting, isNamedType } from './hoisting';
import { Flow, type Passing, readOnlyPassing } from './passing';
import type { Region } from './region';

const USED_AFTER = phrase(
  '`{0}` is declared among the statements and used after them.',
  '`{0}` объявлено среди этих операторов, а используется после них.',
);
const RESULT_IS_NO_VARIABLE = phrase(
  'In this mode the result of `{0}` cannot be passed on. Extract a nested routine instead.',
  'В этом режиме результат `{0}` нельзя передать. Извлеките вложенную подпрограмму.',
);

export interface Declared {
  readonly name: string;
  /** Empty for an untyped parameter. */
  readonly type: string;
}

export interface Parameter extends Declared {
  readonly passing: Passing;
  readonly argument: string;
}

/** The parameters, local variables and result that the flow of data through a region calls for. */
export class Header {
  readonly parameters: Parameter[] = [];
  readonly locals: Declared[] = [];
  /** Statements that start the new routine, and that end it. */
  readonly prologue: string[] = [];
  readonly epilogue: string[] = [];
  /** Give the old routine's result its name in the new one. */
  readonly renamings: TextEdit[] = [];
  /** The declaring names of the variables that the old routine no longer needs. */
  readonly unneeded = new Set<Node>();
  /** Where the old routine's result becomes the new one's: its type, and how the caller names it. */
  returned: { readonly type: string; readonly target: string } | undefined;
  /** What `Exit` with a value assigns to. */
  oldResult = '';

  constructor(
    private readonly region: Region,
    private readonly exits: Exits,
    private readonly hoisting: Hoisting,
    /** The name of the new routine, were it a function. */
    private readonly functionName: string,
  ) {
    const { facts, variables, uses } = region;
    const symbols = new Set(uses.flatMap(({ symbol, subject }) => (subject || !symbol ? [] : [symbol])));
    if (exits.givesValue && facts.frame.result) symbols.add(facts.frame.result);
    const flows: Flow[] = [];
    for (const symbol of symbols) {
      if (symbol.name && region.holds(symbol.name)) continue;
      if (variables.isLocal(symbol))
        flows.push(new Flow(region, symbol, exits.givesValue && symbol === facts.frame.result));
      else hoisting.need(symbol);
    }
    const escaped = facts.uses.find(
      ({ name, symbol }) => symbol?.name && region.holds(symbol.name) && !region.holds(name),
    );
    if (escaped) refuse(USED_AFTER, escaped.name.text);
    const passings = flows.map((flow) => this.passingOf(flow));
    // Parameters go first, since they decide which types get names.
    flows.forEach((flow, index) => passings[index] !== 'local' && this.add(flow, passings[index]));
    flows.forEach((flow, index) => passings[index] === 'local' && this.add(flow, 'local'));
    for (const field of new Map(region.fields.map((use) => [use.symbol, use])).values()) this.addField(field);
    this.parameters.sort((a, b) => Number(a.passing === 'var') - Number(b.passing === 'var'));
  }

  private passingOf(flow: Flow): Passing {
    const { region, exits } = this;
    const { variable, names } = flow;
    const isOwnResult = variable === region.facts.frame.result;
    if (region.target !== 'nested')
      return isOwnResult && exits.jumps.length === 0 && flow.canBeReturned ? 'returned' : flow.passing(false);
    // A nested function has a `Result` of its own, and no nested routine sees what a statement declares.
    const isHidden = isResult(variable)
      ? exits.signalType !== undefined && names.some((name) => !this.isFunctionName(name, variable))
      : variable.scope?.kind === 'block';
    return flow.passing(!isHidden);
  }

  private add(flow: Flow, passing: Passing): void {
    const { variable } = flow;
    if (isResult(variable)) return this.addResult(flow, passing);
    if (passing === 'seen') return;
    const name = spelling(flow.names[0]);
    const declared = variable.name ? spelling(variable.name) : name;
    this.declare(declared, name, this.typeOf(variable, passing), passing);
    if (passing === 'local' && flow.isOnlyHere && variable.name) this.unneeded.add(variable.name);
  }

  private declare(name: string, argument: string, type: string, passing: Passing): void {
    if (passing === 'local' || passing === 'copied') this.locals.push({ name, type });
    if (passing === 'local') return;
    if (passing !== 'copied') return void this.parameters.push({ name, type, passing, argument });
    const word = name.replace('&', '');
    const outer = freshName(this.region.spot, `Last${word[0].toUpperCase()}${word.slice(1)}`);
    this.parameters.push({ name: outer, type, passing: 'var', argument });
    this.prologue.push(`${name} := ${outer}`);
    this.epilogue.push(`${outer} := ${name}`);
  }

  private addResult({ variable, names }: Flow, passing: Passing): void {
    const { region, exits } = this;
    const frame = this.frameOf(variable);
    const ownName = spelling(frame.routine!.declaration.name);
    const byFunctionName = names.filter((name) => this.isFunctionName(name, variable));
    const asResult = region.facts.usesOf(variable).find(({ name }) => !this.isFunctionName(name, variable))?.name.text;
    const rename = (all: readonly Name[], text: string): void =>
      void this.renamings.push(...all.map((span) => ({ span, text })));
    const isOwn = frame === region.facts.frame;
    if (passing === 'seen') return void (isOwn && (this.oldResult = (!exits.signalType && asResult) || ownName));
    const type = this.typeOf(variable, passing);
    if (passing === 'returned') {
      const isRespelt = (name: Name): boolean => byFunctionName.includes(name) || name.text.toLowerCase() !== 'result';
      this.returned = { type, target: asResult ?? ownName };
      return rename(names.filter(isRespelt), this.functionName);
    }
    const { features, dialect } = region.spot.switches;
    if (!asResult && !dialect.readsFunctionNameAsResult && !(features.result && isOwn))
      refuse(RESULT_IS_NO_VARIABLE, ownName);
    const argument = asResult ?? (dialect.readsFunctionNameAsResult ? ownName : 'Result');
    const taken = this.parameters.map((parameter) => parameter.name);
    const keepsName = asResult && byFunctionName.length === 0 && !exits.signalType && isOwn;
    const name = keepsName ? asResult : freshName(region.spot, 'Outcome', taken);
    if (!keepsName) rename(names, name);
    if (isOwn) this.oldResult = name;
    this.declare(name, argument, type, passing);
  }

  private addField({ name, symbol }: Use): void {
    const { spot, effects } = this.region;
    const written = writeType(spot, symbol!.type, declaredTypeText(symbol!));
    if (!written || written.unit || !/^[\w.]+$/.test(written.text)) refuse(reasons.namelessType, name.text);
    this.hoisting.need(symbol!.type.declaration);
    const isVariable = checkOperand(this.region.facts.spotAt(name).context, name).is(Trait.Assignable);
    const passing = effects.writesShared && isVariable ? 'var' : readOnlyPassing(symbol!.type);
    this.parameters.push({ name: spelling(name), argument: spelling(name), type: written.text, passing });
  }

  private isFunctionName(name: Name, result: VariableSymbol): boolean {
    return name.key === this.frameOf(result).routine?.key;
  }

  private frameOf(result: VariableSymbol): Frame {
    let frame: Frame | undefined = this.region.facts.frame;
    while (frame && frame.result !== result) frame = frame.outer;
    return frame?.routine ? frame : refuse(reasons.unknownConstruct);
  }

  private typeOf(variable: VariableSymbol, passing: Passing): string {
    const { hoisting, region } = this;
    const { declaration, role } = variable;
    const node: TypeNode | undefined = isResult(variable)
      ? this.frameOf(variable).routine!.declaration.signature.result
      : variable.typeNode;
    if (!node) {
      if (role === 'parameter') return '';
      hoisting.need(variable.type.declaration);
      return (writeType(region.spot, variable.type) ?? refuse(reasons.namelessType, variable.text)).text;
    }
    if (role === 'variable' && !isNamedType(node)) {
      if (declaration?.kind !== 'variables') refuse(reasons.namelessType, variable.text);
      const isSimple = node.kind === 'range' || node.kind === 'stringType';
      const mayCopy = passing === 'local' && (isSimple || (declaration.names.length === 1 && node.kind !== 'enumType'));
      if (!mayCopy && region.target === 'nested') refuse(reasons.namelessType, variable.text);
      if (!mayCopy || hoisting.nameOfTypeOf(declaration)) return hoisting.nameTypeOf(declaration);
    }
    hoisting.needAllIn(node);
    return textOf(node);
  }
}
