import { expressions } from '../diagnostics/catalogue/semantic-expressions';
import { names } from '../diagnostics/catalogue/semantic-names';
import { syntax } from '../diagnostics/catalogue/syntax';
import { formulas } from '../diagnostics/catalogue/tools';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { constantValue } from '../semantics/expressions/constants';
import { Context } from '../semantics/model/context';
import { Stage } from '../semantics/model/stage';
import { constantText } from '../semantics/model/type-names';
import type { Value } from '../semantics/model/value';
import { parseExpressionText } from '../syntax/parse-expression';
import type { Expression, Node } from '../syntax/tree';
import { forEachChild } from '../syntax/walk';
import type { SourceFile } from '../text/source-file';
import { spanIn } from '../text/span';
import { pathsOf } from '../workspace/file-names';
import type { Host } from '../workspace/host';
import { Workspace } from '../workspace/workspace';

/** A double is sure of this many. */
const DIGITS = 15;

/** The inside of an empty program. It uses the shipped System unit, so a formula means the same on every machine. */
function emptyProgram(host: Host): Context {
  const workspace = new Workspace(host, {
    settings: { dialect: 'objfpc', toolchain: 'off' },
    folders: [],
    trusted: false,
  });
  const file = workspace.open(pathsOf(host).join(host.shippedUnits, 'formula.pas'), 'begin end.', true);
  const module = workspace.moduleOf(file)!;
  const tail = module.checkDeclarations();
  return new Context(new Context(tail.scope).open('block', new Stage(module, tail.stage.units)));
}

/** The calls, literals and operations of a formula, each after those within it. */
function partsOf(node: Node, parts: Expression[] = []): Expression[] {
  forEachChild(node, (child) => partsOf(child, parts));
  if (node.kind === 'call' || node.kind === 'chain' || node.kind === 'real') parts.push(node);
  return parts;
}

/** The compiler lets a real become infinite and `sqr` of an integer wrap round. A calculator must not. */
function overflows(context: Context, part: Expression): boolean {
  const { constant } = constantValue(context, part);
  if (typeof constant === 'number') return !Number.isFinite(constant);
  if (part.kind !== 'call' || part.callee.kind !== 'name' || part.callee.text.toLowerCase() !== 'sqr') return false;
  const operand = constantValue(context, part.args[0]).constant;
  return typeof operand === 'bigint' && operand * operand !== constant;
}

function show({ constant, type }: Value): string {
  if (constant === undefined) return '';
  return typeof constant === 'number' ? String(Number(constant.toPrecision(DIGITS))) : constantText(constant, type);
}

/** The parser puts `=` between two operands so as to read on, but any operator may have been meant. */
function inWordsOfFormulas(slip: Diagnostic, file: SourceFile): Diagnostic {
  const caret = file.text.search(/\^(?<=[\w)]\s*\^)/);
  if (caret >= 0) return { message: formulas.noPower, span: spanIn(file, caret, caret + 1), args: [] };
  const lacksOperator = slip.message === syntax.missingAfter && slip.args[0] === '`=`';
  return lacksOperator ? { ...slip, message: formulas.noOperator } : slip;
}

/** The value of the formula in `file` by the checker's constant evaluator, or its first fault. */
export function evaluate(host: Host, file: SourceFile): string | Diagnostic {
  const context = emptyProgram(host);
  const { expression, diagnostics } = parseExpressionText(file, context.stage.module.options);
  const malformed = diagnostics.find(({ message }) => message.severity === 'error');
  if (malformed) return inWordsOfFormulas(malformed, file);

  const value = constantValue(context, expression);
  const parts = partsOf(expression);
  const fault = context.stage.diagnostics.find(({ message }) => message.severity === 'error');
  if (fault) {
    const isCalled = parts.some((part) => part.kind === 'call' && part.callee === fault.span);
    const message = fault.message === names.undeclared && isCalled ? formulas.unknownFunction : fault.message;
    return { ...fault, message, severity: 'error', related: [] };
  }
  // In a declaration the compiler takes `1/0` for infinity.
  const links = parts.flatMap((part) => (part.kind === 'chain' ? part.links : []));
  const byZero = links.find(
    ({ operator, operand }) => operator === '/' && Number(constantValue(context, operand).constant) === 0,
  );
  if (byZero) return { message: expressions.divisionByZero, span: byZero, args: [] };
  const large = parts.find((part) => overflows(context, part));
  if (large) return { message: formulas.tooLarge, span: large, args: [] };
  return show(value) || { message: formulas.noValue, span: expression, args: [] };
}
