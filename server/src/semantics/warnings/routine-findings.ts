import { warnings } from '../../diagnostics/catalogue/warnings';
import { keyOf, type NameKey } from '../../syntax/names';
import type { Name } from '../../syntax/tree';
import { spanOver } from '../../text/span';
import { CONVENTIONS } from '../declarations/signatures';
import { findDirective, type PascalSymbol, type RoutineSymbol, type VariableSymbol } from '../model/symbols';
import { isClass, isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import { namedBy } from './argument-access';
import { mayHandleEvents, mayServeInterface } from './classes';
import { type Local, startsUndefined } from './flow';
import { isQuieted } from './quiet-marks';
import type { RoutineState } from './routine-state';
import type { Summary } from './summary';
import type { InactiveText } from './unread-text';
import { isUsedUnnamed } from './unused-declarations';

const [RESULT, EXIT] = ['Result', 'Exit'].map(keyOf);
const MEANT_UNUSED = /^(_|dummy|unused|ignored?$|a?sender$)/i;
/** A function that ends by calling one of these is taken never to return. */
const RAISES = /error|raise|throw|abort|fail|fatal|except|invalid|abstract|(not?|un)_?(yet)?_?(impl|supp)/i;
const FIXED_HEADER = ['virtual', 'dynamic', 'override', 'message', 'far', 'export', 'public', 'interrupt', 'alias'];

/** Whether something other than the routine's own needs decides its parameters. */
function hasImposedHeader(routine: RoutineSymbol): boolean {
  const { directives } = routine.declaration.signature;
  if (directives.some(({ word }) => FIXED_HEADER.includes(word) || CONVENTIONS.has(word))) return true;
  const isHandler = mayHandleEvents(routine) || /^a?sender$/i.test(routine.signature.parameters[0]?.text);
  return isHandler || routine.keyword === 'operator' || mayServeInterface(routine);
}

/** An interface or a record may be kept in a variable only to live until the routine ends. */
const mayGuard = (type: Type): boolean => isLoose(type) || (type.kind === 'structure' && !isClass(type));

/** What is written to an `absolute` variable is read under another name. */
const isAlias = ({ declaration }: VariableSymbol): boolean =>
  declaration?.kind === 'variables' && findDirective(declaration.directives, 'absolute') !== undefined;

/** Turns what the walk has learnt of one routine into warnings and hints. */
export class RoutineFindings {
  constructor(
    private readonly summary: Summary,
    private readonly routine: RoutineState,
    private readonly inactive: () => InactiveText,
  ) {}

  reportUnset(reachesEnd: boolean): void {
    const { routine } = this;
    if (routine.hasAssembler) return;
    if (routine.isFunction) this.checkResult(routine.result!, reachesEnd);
    if (routine.hasLabels) return;
    for (const { symbol, unsetRead } of routine.locals) {
      if (!unsetRead || symbol?.kind !== 'variable' || !startsUndefined(symbol.type)) continue;
      const isGlobal = symbol.scope?.kind === 'implementation';
      if (!isGlobal && this.isNamedElsewhere(symbol.key)) continue;
      const unless = isGlobal ? { used: symbol.name!, parts: 1 } : undefined;
      this.summary.findings.push({ message: warnings.unsetVariable, span: unsetRead, args: [symbol.text], unless });
    }
  }

  reportUnused(reachesEnd: boolean): void {
    if (this.routine.hasAssembler) return;
    for (const { symbol, isUsed, isWritten } of this.routine.locals) {
      if (isUsed || !symbol?.name || symbol.scope?.kind === 'implementation') continue;
      if (symbol.kind === 'variable' && symbol.role === 'parameter') {
        if (!isWritten) this.checkParameter(symbol, symbol.name, reachesEnd);
      } else if (!MEANT_UNUSED.test(symbol.text) && !this.isNamedElsewhere(symbol.key))
        this.reportDeclaration(symbol, symbol.name, isWritten);
    }
  }

  private reportDeclaration(symbol: PascalSymbol, name: Name, isWritten: boolean): void {
    const { summary } = this;
    if (isUsedUnnamed(symbol) || name.origin.fromMacro) return;
    if (symbol.kind !== 'variable' || symbol.role !== 'variable')
      summary.report(warnings.unusedDeclaration, name, name.text);
    else if (!isWritten) summary.report(warnings.unusedVariable, name, name.text);
    else if (!mayGuard(symbol.type) && !isAlias(symbol)) summary.report(warnings.unreadVariable, name, name.text);
  }

  private checkParameter(parameter: VariableSymbol, name: Name, reachesEnd: boolean): void {
    const { symbol, body, hasBareInherited } = this.routine;
    if (!symbol || hasBareInherited || MEANT_UNUSED.test(name.text) || hasImposedHeader(symbol)) return;
    const length = body.block.kind === 'block' ? body.block.statements.length : 0;
    const isStub = length === 0 || (length === 1 && this.alwaysRaises(reachesEnd));
    const declared = parameter.declaredAs?.name;
    if (isStub || (declared && isQuieted(declared)) || this.isNamedElsewhere(name.key)) return;
    const unless = { used: symbol.declaration, parts: 0 };
    this.summary.findings.push({ message: warnings.unusedParameter, span: name, args: [name.text], unless });
  }

  private checkResult({ isWritten, unsetRead }: Local, reachesEnd: boolean): void {
    const { header, symbol, hasLabels } = this.routine;
    if (isWritten && !unsetRead) return;
    const keys = [RESULT, EXIT, header?.name.key, header?.signature.resultName?.key];
    if (keys.some((key) => key !== undefined && this.isNamedElsewhere(key))) return;
    if (!isWritten) {
      if (header && !this.alwaysRaises(reachesEnd))
        this.summary.report(warnings.unsetResult, header.name, header.name.text);
    } else if (unsetRead && symbol && !hasLabels) {
      // Unlike a string variable, a string result may start with the caller's old value.
      const { type } = symbol;
      if (type.kind === 'string' || startsUndefined(type))
        this.summary.report(warnings.unsetVariable, unsetRead, unsetRead.text);
    }
  }

  private alwaysRaises(reachesEnd: boolean): boolean {
    const { body, hasBareExit } = this.routine;
    if (hasBareExit) return false;
    const last = body.block.kind === 'block' ? body.block.statements.at(-1) : undefined;
    if (!reachesEnd || last?.kind !== 'expressionStatement') return !reachesEnd;
    const callee = namedBy(last.expression.kind === 'call' ? last.expression.callee : last.expression);
    if (callee?.kind === 'routine') return callee.has('noreturn') || RAISES.test(callee.text);
    return callee === undefined || callee.text === 'Assert';
  }

  /** Whether the routine has the name in an inactive branch. */
  private isNamedElsewhere(key: NameKey): boolean {
    const { header, body } = this.routine;
    const inactive = this.inactive();
    return (
      inactive.mentionsNear(body, key) || (header !== undefined && inactive.mentionsNear(spanOver(header, body), key))
    );
  }
}
