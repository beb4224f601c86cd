import { phrase } from '../../../diagnostics/diagnostic';
import { typeOf } from '../../../semantics/annotations';
import { checkOperand } from '../../../semantics/expressions/check';
import type { VariableSymbol } from '../../../semantics/model/symbols';
import { Trait } from '../../../semantics/model/value';
import type { Node, TypeNode } from '../../../syntax/tree';
import { textOf } from '../../../text/span';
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
import { OldResult } from './old-result';
import { Flow, type Passing, readOnlyPassing } from './passing';
import type { Region } from './region';

const USED_AFTER = phrase(
  '`{0}` is declared among the statements and used after them.',
  '`{0}` объявлено среди этих операторов, а используется после них.',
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
  /** The declaring names of the variables that the old routine no longer needs. */
  readonly unneeded = new Set<Node>();
  readonly result: OldResult;

  constructor(
    private readonly region: Region,
    private readonly exits: Exits,
    private readonly hoisting: Hoisting,
    /** The name of the new routine, were it a function. */
    private readonly functionName: string,
  ) {
    const { facts, withs } = region;
    this.result = new OldResult(region, exits);
    const escaped = facts.uses.find(
      ({ name, symbol }) => symbol?.name && region.holds(symbol.name) && !region.holds(name),
    );
    if (escaped) refuse(USED_AFTER, escaped.name.text);
    const passed = this.flows().map((flow) => ({ flow, passing: this.passingOf(flow) }));
    // Parameters go first, since they decide which types get names.
    passed.sort((a, b) => Number(a.passing === 'local') - Number(b.passing === 'local'));
    for (const { flow, passing } of passed) this.add(flow, passing);
    for (const field of new Map(withs.fields.map((use) => [use.symbol, use])).values()) this.addField(field);
    for (const [subject, { name, type }] of withs.holders) {
      hoisting.need(typeOf(subject)?.declaration);
      this.declare(name, name, type, 'value');
    }
    this.parameters.sort((a, b) => Number(a.passing === 'var') - Number(b.passing === 'var'));
  }

  /** Of the variables that the region names. Whatever else it names is made visible to the new routine. */
  private flows(): Flow[] {
    const { region } = this;
    const { variables, frame } = region.facts;
    const givenResult = this.exits.givesValue ? frame.result : undefined;
    const symbols = new Set([
      ...region.uses.filter(({ subject }) => !subject).map(({ symbol }) => symbol),
      givenResult,
    ]);
    const flows: Flow[] = [];
    for (const symbol of symbols) {
      if (symbol?.name && region.holds(symbol.name)) continue;
      if (variables.isLocal(symbol)) flows.push(new Flow(region, symbol, symbol === givenResult));
      else this.hoisting.need(symbol);
    }
    return flows;
  }

  private passingOf(flow: Flow): Passing {
    const { region, exits } = this;
    const { variable } = flow;
    if (region.target === 'nested') {
      // No nested routine sees what a statement declares.
      const isHidden = isResult(variable) ? this.result.isHiddenInNested(flow) : variable.scope?.kind === 'block';
      return flow.passing({ isInScope: !isHidden });
    }
    const isReturned = variable === region.facts.frame.result && exits.jumps.length === 0 && flow.canBeReturned;
    return isReturned ? 'returned' : flow.passing({ isInScope: false });
  }

  private add(flow: Flow, passing: Passing): void {
    const { variable, names, isOnlyHere } = flow;
    if (isResult(variable)) return this.addResult(flow, passing);
    if (passing === 'seen') return;
    const declared = variable.name ?? names[0];
    this.declare(spelling(declared), spelling(names[0]), this.typeText(variable, passing), passing);
    if (passing === 'local' && isOnlyHere) this.unneeded.add(declared);
  }

  private addResult(flow: Flow, passing: Passing): void {
    if (passing === 'seen') return this.result.leaveInPlace(flow);
    const type = this.typeText(flow.variable, passing);
    if (passing === 'returned') return this.result.returnAs(this.functionName, type, flow);
    const taken = this.parameters.map(({ name }) => name);
    this.declare(...this.result.pass(flow, taken), type, passing);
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

  private addField({ name, symbol }: Use): void {
    const { spot, effects } = this.region;
    const written = writeType(spot, symbol!.type, declaredTypeText(symbol!));
    if (!written || written.unit || !/^[\w.]+$/.test(written.text)) refuse(reasons.namelessType, name.text);
    this.hoisting.need(symbol!.type.declaration);
    const isVariable = checkOperand(this.region.facts.spotAt(name).context, name).is(Trait.Assignable);
    const passing = effects.writesShared && isVariable ? 'var' : readOnlyPassing(symbol!.type);
    this.parameters.push({ name: spelling(name), argument: spelling(name), type: written.text, passing });
  }

  private typeText(variable: VariableSymbol, passing: Passing): string {
    const { hoisting, region } = this;
    const { declaration, role } = variable;
    const node: TypeNode | undefined = isResult(variable)
      ? this.result.functionOf(variable).declaration.signature.result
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
