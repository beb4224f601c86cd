import type { AnonymousRoutine, Call, Expression, Index, Member, Name, Node } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { symbolOf, typeOf } from '../annotations';
import type { PascalSymbol, RoutineSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import { accessesThrough, parametersOf } from './argument-access';
import { Access, isStaticArray } from './flow';
import type { RoutineState } from './routine-state';
import type { Summary } from './summary';
import { type Usage, usageOf } from './usage';

/** Whether the parts of a value lie in the variable itself, and not behind a pointer. */
function holdsItsParts(type: Type | undefined): boolean {
  if (type?.kind === 'structure') return type.flavor === 'record' || type.flavor === 'object';
  return isStaticArray(type) || (type?.kind === 'string' && type.form === 'short');
}

/** How a name stands in its expression. */
const enum Use {
  Whole,
  Part,
  Called,
}

/** A whole array may be passed as a pointer to a buffer that is to be filled. */
const asBuffer = (access: Access): Access => (access === Access.Read ? Access.Escape : access);
const wholly = (node: Member | Index, access: Access): Access =>
  isStaticArray(typeOf(node)) ? asBuffer(access) : access;
const toPart = (access: Access): Access => (access === Access.Write ? Access.Escape : access);
const throughPointer = (access: Access): Access => (access === Access.Mention ? access : Access.Read);

/** Tells the flow and the summary what the expressions of one checked body do with each name. */
export abstract class ExpressionWalk {
  constructor(
    protected readonly summary: Summary,
    protected routine: RoutineState,
  ) {}

  protected abstract anonymousRoutine(node: AnonymousRoutine): void;

  protected expression(node: Expression, access: Access = Access.Read): void {
    switch (node.kind) {
      case 'name':
        return void this.name(node, access, Use.Whole);
      case 'integer':
      case 'string':
      case 'nil':
        return;
      case 'member':
        return void this.member(node, wholly(node, access), Use.Whole);
      case 'call':
        return this.call(node, access);
      case 'chain': {
        const { flow } = this.routine;
        const { guards } = flow;
        this.expression(node.first, throughPointer(access));
        for (let index = 0; index < node.links.length; index++) {
          const { operator, operand } = node.links[index];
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
        if (node.name) this.name(node.name, access, Use.Called);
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
      case 'slice':
      case 'interpolation':
      case 'formatted':
        return forEachChild(node, (child) => this.expression(child as Expression));
      default:
        return this.namesUnder(node);
    }
  }

  /** For types, constants and the like, where nothing runs. A variable there has its address taken. */
  protected readonly namesUnder = (node: Node): void => {
    if (node.kind !== 'name') forEachChild(node, this.namesUnder);
    else if (symbolOf(node)?.name !== node) this.name(node, Access.Escape);
  };

  /** Returns what the name is bound to. */
  protected name(node: Name, access: Access, use: Use = Use.Part): Usage | undefined {
    const symbol = node.symbolSlot as PascalSymbol | undefined;
    if (!symbol) return void this.summary.mention(node.key);
    const usage = usageOf(symbol);
    if (usage.routine && use !== Use.Called && this.isResultSet(node, usage.routine, access)) return usage;
    const local = usage.isResult ? this.routine.result : usage.local;
    if (local) this.routine.flow.access(local, node, use === Use.Whole && local.isArray ? asBuffer(access) : access);
    // The main block follows a program's variables, which other bodies count too.
    if (!local || usage.confinedName) this.summary.use(node, usage);
    return usage;
  }

  /** A routine that is named with no arguments may be a value or a result. True when it is only assigned to. */
  private isResultSet(node: Name, routine: RoutineSymbol, access: Access): boolean {
    const isValue = access === Access.Escape || (access !== Access.Write && routine.signature.required > 0);
    if (isValue && routine.module === this.summary.module) this.summary.count(routine.declaration);
    const result = access === Access.Read ? undefined : this.routine.resultOf(routine);
    if (result) this.routine.flow.access(result, node, access === Access.Update ? Access.Escape : access);
    return result !== undefined && access === Access.Write;
  }

  private member(node: Member, access: Access, use: Use): Usage | undefined {
    const { target, name } = node;
    const member = this.name(name, access, use);
    if (member) for (const hook of this.summary.listeners.member) hook(this.summary, node, member);
    if (!member || member.isOfHelper) this.holder(target, Access.Escape);
    else if (member.isOfClass) this.holder(target, Access.Mention);
    else if (!holdsItsParts(typeOf(target))) this.holder(target, throughPointer(access));
    else this.holder(target, member.kind === 'variable' ? toPart(access) : Access.Escape);
    return member;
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
    if (node.kind === 'name') this.name(node, access);
    else if (node.kind === 'member') this.member(node, access, Use.Part);
    else if (node.kind === 'index') this.index(node, access);
    else this.expression(node, access);
  }

  private call(node: Call, access: Access): void {
    const { callee, args } = node;
    let usage: Usage | undefined;
    if (callee.kind === 'name') usage = this.name(callee, Access.Read, Use.Called);
    else if (callee.kind === 'member') usage = this.member(callee, Access.Read, Use.Called);
    else this.expression(callee);
    if (usage?.kind === 'type' || (!usage && callee.kind === 'typeOperand')) {
      for (const argument of args) this.expression(argument, access);
      return;
    }
    const isKnown = usage?.kind === 'routine' || usage?.kind === 'intrinsic';
    const accesses = isKnown ? usage!.argumentAccesses : accessesThrough(parametersOf(node));
    for (let index = 0; index < args.length; index++)
      this.expression(args[index], accesses[Math.min(index, accesses.length - 1)]);
  }
}
