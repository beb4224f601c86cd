import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { statements } from '../../diagnostics/catalogue/semantic-statements';
import type { Handler, Raise, Try } from '../../syntax/tree';
import { coerce } from '../expressions/coerce';
import { Binder } from '../declarations/binder';
import { resolveType } from '../declarations/resolve-type';
import { check, checkOperand } from '../expressions/check';
import { POINTER, UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import { VariableSymbol, withType } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isClass, isLoose } from '../model/type-queries';
import { checkStatement } from './statements';

export function checkTry(context: Context, node: Try): void {
  const frame = context.scope.frame!;
  const { guard, inHandler } = frame;
  frame.guard = node.body;
  frame.inHandler = false;
  checkStatement(context, node.body);
  frame.guard = node;
  frame.inHandler = !node.isFinally;
  for (const handler of node.handlers) checkHandler(context, handler);
  if (node.rest) checkStatement(context, node.rest);
  frame.guard = guard;
  frame.inHandler = inHandler;
}

function checkHandler(context: Context, node: Handler): void {
  let type = resolveType(context, node.type);
  if (!isLoose(type) && !isClass(type)) {
    context.report(declarations.classExpected, node.type, typeName(type));
    type = UNKNOWN;
  }
  const binder = new Binder(context.open('block'));
  if (node.variable)
    binder.declare(withType(new VariableSymbol(node.variable, binder.scope, 'variable', node.type), type));
  checkStatement(binder.context, node.body);
}

export function checkRaise(context: Context, node: Raise): void {
  const frame = context.scope.frame!;
  for (const address of node.at) coerce(context, checkOperand(context, address), POINTER);
  if (!node.exception) {
    if (!frame.inHandler && !frame.body.isDamaged) context.report(statements.nothingToRaise, node);
    return;
  }
  const { type } = check(context, node.exception);
  if (!isLoose(type) && !isClass(type)) context.report(statements.raisedNoObject, node.exception, typeName(type));
}
