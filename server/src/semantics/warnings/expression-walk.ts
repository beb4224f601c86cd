import type { AnonymousRoutine, Call, Expression, Index, Member, Name, Node } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { symbolOf, typeOf } from '../annotations';
import type { PascalSymbol, RoutineSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import { accessThrough, intrinsicAccesses, namedBy, parametersOf } from './argument-access';
import { checkConstruction } from './classes';
import { Access, type Local } from './flow';
import type { RoutineState } from './routine-state';
import type { Summary } from './summary';

const isStaticArray = (type: Type | undefined): boolean => type?.kind === 'array' && type.form === 'static';

/** Whether the parts of a value lie in the variable itself, and not behind a pointer. */
function holdsItsParts(type: Type | undefined): boolean {
  if (type?.kind === 'structure') return type.flavor === 'record' || type.flavor === 'object';
  return isStaticArray(type) || (type?.kind === 'string' && type.form === 'short');
}

/** A whole array may be passed as a pointer to a buffer that is to be filled. */
const wholly = (node: Expression, access: Access): Access =>
  access === Access.Read && isStaticArray(typeOf(node)) ? Access.Escape : access;
const toPart = (access: Access): Access => (access === Access.Write ? Access.Escape : access);
const throughPointer = (access: Access): Access => (access === Access.Mention ? access : Access.Read);

/** Tells the flow and the summary what the expressions of one checked body do with each name. */
export abstract class ExpressionWalk {
  protected readonly locals = new Map<PascalSymbol, Local>();

  constructor(
    protected readonly summary: Summary,
    protected routine: RoutineState,
  ) {}

  protected abstract anonymousRoutine(node: AnonymousRoutine): void;

  protected expression(node: Expression, access: Access = Access.Read): void {
    switch (node.kind) {
      case 'name':
        return this.name(node, wholly(node, access), false);
      case 'integer':
      case 'string':
      case 'nil':
        return;
      case 'member':
        return this.member(node, wholly(node, access), false);
      case 'call':
        return this.call(node, access);
      case 'chain': {
        const { flow } = this.routine;
        const { guards } = flow;
        this.expression(node.first, throughPointer(access));
        for (const { operator, operand } of node.links) {
          if (operator === 'and' || operator === 'or') flow.guards++;
          this.expression(operand, throughPointer(access));
        }
        flow.guards = guards;
        return;
      }
      case 'parenthesized':
        return this.expression(node.inner, access);
      case 'index':
        return this.index(node, wholly(node, access));
      case 'dereference':
        return this.expression(node.target, throughPointer(access));
      case 'unary':
        return this.expression(node.operand, node.operator === '@' ? Access.Escape : Access.Read);
      case 'inherited':
        if (node.name) this.name(node.name, access, true);
        else this.routine.passesParametersOn();
        return;
      case 'anonymousRoutine':
        return this.anonymousRoutine(node);
      case 'conditional':
        this.expression(node.condition);
        this.routine.flow.guards++;
        this.expression(node.whenTrue);
        this.expression(node.whenFalse);
        this.routine.flow.guards--;
        return;
      case 'brackets':
      case 'range':
      case 'formatted':
        return forEachChild(node, (child) => this.expression(child as Expression));
      default:
        return this.namesUnder(node);
    }
  }

  /** For types, constants and the like, where nothing runs. A variable there has its address taken. */
  protected readonly namesUnder = (node: Node): void => {
    if (node.kind !== 'name') forEachChild(node, this.namesUnder);
    else if (symbolOf(node)?.name !== node) this.name(node, Access.Escape, false);
  };

  protected name(node: Name, access: Access, isCalled: boolean): void {
    const symbol = symbolOf(node);
    if (!symbol) return this.summary.mention(node.key);
    if (symbol.kind === 'routine' && !isCalled && this.routineAsValue(node, symbol, access)) return;
    const isResult = symbol.kind === 'variable' && (symbol.role === 'result' || symbol.role === 'functionName');
    const local = isResult
      ? this.routine.result
      : symbol.scope?.kind === 'members'
        ? undefined
        : this.locals.get(symbol);
    if (local) this.routine.flow.access(local, node, access);
    // The main block follows a program's variables, which other bodies count too.
    if (!local || symbol.scope?.kind === 'implementation') this.summary.use(node, symbol);
  }

  /** True when the name stands for the result of the function that it lies in. */
  private routineAsValue(node: Name, symbol: RoutineSymbol, access: Access): boolean {
    if (access === Access.Escape || symbol.signature.required > 0) {
      if (access !== Access.Write && symbol.module === this.summary.module) this.summary.count(symbol.declaration);
    }
    const result = access === Access.Read ? undefined : this.routine.resultOf(symbol);
    if (result) this.routine.flow.access(result, node, access === Access.Update ? Access.Escape : access);
    return result !== undefined && access === Access.Write;
  }

  private member(node: Member, access: Access, isCalled: boolean): void {
    const { target, name } = node;
    const member = symbolOf(name);
    if (member?.kind === 'routine' && member.keyword === 'constructor') checkConstruction(this.summary, target);
    if (member?.kind === 'variable' && holdsItsParts(typeOf(target))) this.holder(target, toPart(access));
    else if (!member || member.owner?.isHelper || holdsItsParts(typeOf(target))) this.holder(target, Access.Escape);
    else if (member.isClassMember) this.holder(target, Access.Mention);
    else this.holder(target, throughPointer(access));
    this.name(name, access, isCalled);
  }

  private index(node: Index, access: Access): void {
    for (const index of node.indices) this.expression(index);
    const { target } = node;
    if (!holdsItsParts(typeOf(target))) this.holder(target, throughPointer(access));
    else this.holder(target, symbolOf(node) ? Access.Escape : toPart(access));
    const property = symbolOf(node);
    if (property?.name && property.module === this.summary.module) this.summary.count(property.name);
  }

  /** Walks a designator of which only a part is used. */
  private holder(node: Expression, access: Access): void {
    if (node.kind === 'name') this.name(node, access, false);
    else if (node.kind === 'member') this.member(node, access, false);
    else if (node.kind === 'index') this.index(node, access);
    else this.expression(node, access);
  }

  private call(node: Call, access: Access): void {
    const { callee, args } = node;
    const symbol = namedBy(callee);
    if (symbol?.kind === 'intrinsic') {
      const accesses = intrinsicAccesses(symbol.text);
      for (let index = 0; index < args.length; index++)
        this.expression(args[index], accesses[Math.min(index, accesses.length - 1)]);
      return;
    }
    if (callee.kind === 'name') this.name(callee, Access.Read, true);
    else if (callee.kind === 'member') this.member(callee, Access.Read, true);
    else this.expression(callee);
    const isCast = symbol?.kind === 'type' || callee.kind === 'typeOperand';
    const parameters = isCast ? undefined : parametersOf(node, symbol);
    for (let index = 0; index < args.length; index++)
      this.expression(args[index], isCast ? access : accessThrough(parameters?.[index]));
  }
}
