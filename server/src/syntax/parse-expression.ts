import { limits } from '../diagnostics/catalogue/limits';
import { wanted } from '../diagnostics/catalogue/syntax';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { LIMITS } from '../diagnostics/limits';
import type { SourceFile } from '../text/source-file';
import type { CompileOptions, Switches } from './dialect';
import { Token } from './lexer/token';
import { diagnosticsIn } from './outermost-body';
import { parseExpression } from './parser/expressions';
import { missingHere } from './parser/leaves';
import { attempt, NONE } from './parser/lists';
import { Parser, TOO_DEEP } from './parser/parser';
import { startOfFile } from './preprocessor/directives';
import type { Environment } from './preprocessor/preprocessor';
import type { Checkpoint } from './preprocessor/state';
import { RECOVERY } from './recovery/recover';
import type { Expression } from './tree';

export interface ParsedExpression {
  readonly expression: Expression;
  readonly diagnostics: readonly Diagnostic[];
}

function parseWhole(p: Parser): Expression {
  const expression = parseExpression(p);
  if (p.kind !== Token.EndOfFile) p.fail(wanted.endOfText);
  return expression;
}

/** The start of a text that stands alone, with no includes and no declarations for `{$IF}` to see. */
export function lonePlace(
  file: SourceFile,
  options: CompileOptions,
  switches?: Switches,
): { environment: Environment; start: Checkpoint } {
  const environment: Environment = {
    options,
    includes: { findInclude: () => 'missing' },
    conditions: { isDeclared: () => false, constant: () => undefined, measure: () => undefined },
  };
  const start = startOfFile(file, options);
  return { environment, start: { ...start, state: { ...start.state, switches: switches ?? start.state.switches } } };
}

/** Parses a text that is one expression. */
export function parseExpressionText(file: SourceFile, options: CompileOptions, switches?: Switches): ParsedExpression {
  const { environment, start } = lonePlace(file, options, switches);
  const p = new Parser(environment, start, { moduleName: undefined, uses: NONE, lists: [] }, RECOVERY);
  let expression: Expression;
  try {
    expression = attempt(p, parseWhole);
  } catch (signal) {
    if (signal !== TOO_DEEP) throw signal;
    p.report(limits.nesting, p.span, LIMITS.nesting);
    expression = missingHere(p);
  }
  return { expression, diagnostics: [...diagnosticsIn(p.source.notes), ...p.repairs, ...p.reports] };
}
