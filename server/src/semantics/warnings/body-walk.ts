import type {
  AnonymousRoutine,
  Body,
  Case,
  Declaration,
  Expression,
  For,
  ForIn,
  If,
  InlineVariable,
  Name,
  RoutineDeclaration,
  Signature,
  Statement,
  Try,
} from '../../syntax/tree';
import { writtenTokens } from '../../syntax/written-tokens';
import { fileOf, startOf } from '../../text/span';
import { symbolOf } from '../annotations';
import type { PascalSymbol } from '../model/symbols';
import { deprecationIn } from './deprecation';
import { ExpressionWalk } from './expression-walk';
import { Access, Local } from './flow';
import { jumpOf } from './jumps';
import { RoutineState } from './routine-state';
import type { Summary } from './summary';
import { usageOf } from './usage';

const givesResult = ({ keyword, result }: Signature): boolean => keyword === 'function' || result !== undefined;

/** Under other defines the first may be left out, and the second then be reached. */
function mayLieInOtherBranches(first: Statement, second: Statement): boolean {
  const file = fileOf(first);
  if (fileOf(second) !== file) return true;
  return writtenTokens(file, startOf(first), startOf(second)).some(({ kind }) => kind === 'directive');
}

/** One walk over a checked outermost body. The methods for statements tell whether what follows can be reached. */
export class BodyWalk extends ExpressionWalk {
  constructor(summary: Summary, body: Body, header: RoutineDeclaration | undefined) {
    super(summary, new RoutineState(body, header, header !== undefined && givesResult(header.signature), undefined));
  }

  /** `outerVariables` are followed as if the body declared them. */
  run(outerVariables: readonly PascalSymbol[]): void {
    for (const symbol of outerVariables) this.follow(symbol);
    this.body(this.routine.header?.signature);
  }

  protected anonymousRoutine({ signature, body }: AnonymousRoutine): void {
    this.nested(body, undefined, signature);
  }

  private nested(body: Body, header: RoutineDeclaration | undefined, signature: Signature): void {
    const { routine: outer, summary } = this;
    const { allowsDeprecated } = summary;
    summary.allowsDeprecated ||= deprecationIn(signature.directives) !== undefined;
    this.namesUnder(signature);
    this.routine = new RoutineState(body, header, givesResult(signature), outer);
    this.body(signature);
    this.routine = outer;
    summary.allowsDeprecated = allowsDeprecated;
  }

  private body(signature: Signature | undefined): void {
    const { routine } = this;
    for (const group of signature?.parameters ?? [])
      for (const name of group.names) this.declare(name, group.mode !== 'out');
    for (const declaration of routine.body.declarations) this.declaration(declaration);
    routine.reachesEnd = this.statement(routine.body.block);
    for (const hook of this.summary.listeners.routine) hook(this.summary, routine);
    for (const { symbol } of routine.locals) usageOf(symbol!).local = undefined;
  }

  private follow(symbol: PascalSymbol): Local {
    const local = new Local(symbol, this.routine.flow);
    usageOf(symbol).local = local;
    this.routine.locals.push(local);
    return local;
  }

  private declare(name: Name, hasValue: boolean): void {
    const symbol = symbolOf(name);
    if (symbol && !usageOf(symbol).local) this.follow(symbol).maybeSet = hasValue;
  }

  private declaration(node: Declaration): void {
    if (node.kind === 'routine') {
      this.declare(node.name, true);
      if (node.body) this.nested(node.body.current, node, node.signature);
      else this.namesUnder(node.signature);
    } else if (node.kind === 'labels') {
      this.routine.hasLabels = true;
      for (const name of node.names) this.declare(name, true);
    } else if (node.kind !== 'section') this.namesUnder(node);
    else {
      for (const item of node.items) {
        if (item.kind === 'variables') {
          const hasValue = item.value !== undefined || item.directives.length > 0;
          for (const name of item.names) this.declare(name, hasValue);
        } else if (item.kind !== 'attribute') this.declare(item.name, true);
      }
      for (const item of node.items) {
        const isPlain = item.kind === 'variables' && !item.value && item.directives.length === 0;
        this.namesUnder(isPlain ? item.type : item);
      }
    }
  }

  private statement(node: Statement): boolean {
    this.routine.flow.clock++;
    for (const hook of this.summary.listeners.statement) hook(this.summary, node);
    switch (node.kind) {
      case 'assignment':
        this.expression(node.value);
        this.expression(node.target, node.operator === ':=' ? Access.Write : Access.Update);
        return true;
      case 'expressionStatement':
        return this.callStatement(node.expression);
      case 'block':
        return this.list(node.statements);
      case 'if':
        return this.ifStatement(node);
      case 'case':
        return this.caseStatement(node);
      case 'for':
      case 'forIn':
        return this.forLoop(node);
      case 'while':
      case 'repeat': {
        const guards = this.routine.flow.enterLoop();
        if (node.kind === 'while') this.expression(node.condition);
        this.statement(node.body);
        if (node.kind === 'repeat') this.expression(node.condition);
        this.routine.flow.leaveLoop(guards);
        return true;
      }
      case 'with':
        for (const subject of node.subjects) this.expression(subject, Access.Escape);
        return this.statement(node.body);
      case 'try':
        return this.tryStatement(node);
      case 'raise':
        if (node.exception) this.expression(node.exception);
        for (const place of node.at) this.expression(place);
        return false;
      case 'goto':
        this.name(node.label, Access.Read);
        return false;
      case 'labeled':
        this.routine.hasLabels = true;
        this.name(node.label, Access.Read);
        return this.statement(node.body);
      case 'inlineVariable':
        this.inlineVariable(node);
        return true;
      case 'asm':
        for (let routine: RoutineState | undefined = this.routine; routine; routine = routine.outer)
          routine.hasAssembler = true;
        for (const name of node.names) this.summary.mention(name.key);
        return true;
      case 'governed': {
        this.expression(node.subject);
        const guards = this.routine.flow.enterLoop();
        this.statement(node.body);
        this.routine.flow.leaveLoop(guards);
        return true;
      }
      case 'outcome':
        this.expression(node.value);
        if (this.routine.result) this.routine.result.isWritten = true;
        return true;
      case 'empty':
        return true;
    }
  }

  private list(statements: readonly Statement[]): boolean {
    let stop = -1;
    for (let index = 0; index < statements.length; index++)
      if (!this.statement(statements[index]) && stop < 0) stop = index;
    if (stop < 0) return true;
    if (stop === statements.length - 1) return false;
    const rest = statements.slice(stop + 1);
    if (this.routine.hasLabels || mayLieInOtherBranches(statements[stop], rest[0])) return true;
    for (const hook of this.summary.listeners.unreached) hook(this.summary, rest);
    return false;
  }

  private callStatement(node: Expression): boolean {
    this.expression(node);
    const jump = jumpOf(node);
    const { routine } = this;
    if (jump !== 'Exit') return jump === undefined;
    if (node.kind !== 'call' || node.args.length === 0) routine.hasBareExit = true;
    else if (routine.result) routine.result.isWritten = true;
    return false;
  }

  private ifStatement({ arms, otherwise }: If): boolean {
    const { flow } = this.routine;
    const { guards, mark } = flow;
    let goesOn = otherwise === undefined;
    for (const arm of arms) {
      flow.clock++;
      this.expression(arm.condition);
      flow.guards++;
      // What a condition sets holds in the later arms too.
      const afterCondition = flow.mark;
      if (this.statement(arm.body)) goesOn = true;
      flow.nextBranch(afterCondition);
    }
    if (otherwise && this.statement(otherwise)) goesOn = true;
    flow.joinBranches(mark);
    flow.guards = guards;
    return goesOn;
  }

  private caseStatement({ selector, arms, otherwise }: Case): boolean {
    this.expression(selector);
    const { flow } = this.routine;
    const { mark } = flow;
    let goesOn = otherwise === undefined;
    flow.guards++;
    for (const arm of arms) {
      const beforeArm = flow.mark;
      for (const label of arm.labels) this.expression(label);
      if (this.statement(arm.body)) goesOn = true;
      flow.nextBranch(beforeArm);
    }
    if (otherwise && this.statement(otherwise)) goesOn = true;
    flow.joinBranches(mark);
    flow.guards--;
    return goesOn;
  }

  private forLoop(node: For | ForIn): boolean {
    const { counter } = node;
    if (node.kind === 'forIn') this.expression(node.collection);
    else for (const bound of [node.from, node.to, node.step]) if (bound) this.expression(bound);
    if (counter.kind === 'inlineVariable') this.namesUnder(counter);
    else this.expression(counter, Access.Escape);
    const guards = this.routine.flow.enterLoop();
    this.statement(node.body);
    this.routine.flow.leaveLoop(guards);
    return true;
  }

  private tryStatement({ body, isFinally, handlers, rest }: Try): boolean {
    const { flow } = this.routine;
    const bodyGoesOn = this.statement(body);
    flow.guards++;
    for (const handler of handlers) {
      this.namesUnder(handler.type);
      this.statement(handler.body);
    }
    if (rest) this.statement(rest);
    flow.guards--;
    return bodyGoesOn || !isFinally;
  }

  private inlineVariable({ names, type, value }: InlineVariable): void {
    if (type) this.namesUnder(type);
    if (value) this.expression(value);
    for (const name of names) {
      this.declare(name, value !== undefined);
      const symbol = value && symbolOf(name);
      const local = symbol && usageOf(symbol).local;
      if (local) local.isWritten = true;
    }
  }
}
