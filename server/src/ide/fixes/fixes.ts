import { fixTitles } from '../../diagnostics/catalogue/fixes';
import { lexical } from '../../diagnostics/catalogue/lexical';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { names } from '../../diagnostics/catalogue/semantic-names';
import { syntax } from '../../diagnostics/catalogue/syntax';
import { type Diagnostic, type Fix, severityOf } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../text/source-file';
import { fileOf, startOf } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { type Cursor, cursorAt } from '../cursor';
import { enclosingRoutine } from '../definition';
import type { Work } from '../language';
import { addMissingBodies, completeClass } from './class-completion';
import { mendOperands, mendReal } from './division';
import { alignHeaders, strayBodyFor } from './header-mismatch';
import { implementInterface } from './implement-interface';
import { Layout } from '../editing/layout';
import { addAdvisedDirective } from './mode-directive';
import { mendUnknownName, respellMethod, respellUnit } from './unknown-names';
import { removeUnusedUnit, removeUnusedVariable } from './unused';

function forMissingBody(cursor: Cursor): Fix[] {
  const routine = enclosingRoutine(cursor);
  if (!routine) return [];
  const stray = strayBodyFor(cursor.module, routine);
  const aligned = stray ? alignHeaders(cursor.module, stray, routine) : [];
  return [...aligned, ...completeClass(cursor), ...addMissingBodies(cursor, routine)];
}

function forHeader(cursor: Cursor): Fix[] {
  const routine = enclosingRoutine(cursor);
  const implementation = routine && cursor.module.tail().binder.implemented.get(routine);
  return implementation && cursor.path.includes(implementation.declaration)
    ? alignHeaders(cursor.module, implementation, routine)
    : [];
}

function forMode({ module, path }: Cursor, diagnostic: Diagnostic): Fix[] {
  const { message, span } = diagnostic;
  const word = message === syntax.specializeMissing ? 'specialize' : message === syntax.genericMissing && 'generic';
  const header =
    word === 'generic' ? path.findLast((node) => node.kind === 'routine' || node.kind === 'type') : undefined;
  const edits = word ? [Layout.at(span).insert(startOf(header ?? span), `${word} `)] : [];
  return [{ title: fixTitles.add, args: [word || ''], edits }, ...addAdvisedDirective(module, diagnostic)];
}

function* fixesAt(workspace: Workspace, cursor: Cursor, diagnostic: Diagnostic): Work<Fix[]> {
  const { message, span } = diagnostic;
  if (message === names.resultNotInMode) return forMode(cursor, diagnostic);
  if (message === expressions.needsAddressOperator)
    return [{ title: fixTitles.add, args: ['@'], edits: [Layout.at(span).insert(startOf(span), '@')] }];
  switch (message.code) {
    case 'illegal-character':
      return message === lexical.foreignLetter ? yield* mendUnknownName(workspace, cursor) : [];
    case 'undeclared-name':
    case 'unknown-member': {
      if (message === names.declaredLater) return [];
      const isAccessor = cursor.path.at(-2)?.kind === 'directive' && cursor.path.at(-3)?.kind === 'property';
      return [...(yield* mendUnknownName(workspace, cursor)), ...(isAccessor ? completeClass(cursor) : [])];
    }
    case 'unit-not-found':
      return respellUnit(workspace, cursor);
    case 'not-in-mode':
      return forMode(cursor, diagnostic);
    case 'unused-variable':
      return removeUnusedVariable(cursor);
    case 'unused-unit':
      return removeUnusedUnit(cursor);
    case 'missing-body':
      return forMissingBody(cursor);
    case 'undeclared-method':
      return [...respellMethod(cursor), ...completeClass(cursor)];
    case 'property-without-access':
      return completeClass(cursor);
    case 'header-mismatch':
      return forHeader(cursor);
    case 'interface-not-implemented':
      return implementInterface(cursor);
    case 'invalid-operands':
      return mendOperands(cursor);
    default:
      return severityOf(diagnostic) === 'error' ? mendReal(cursor, span) : [];
  }
}

const hasEdits = ({ edits }: Fix): boolean => edits.length > 0;

/** The ways to mend a diagnostic that need the meaning of the text, the likeliest first. */
export function* pascalFixes(workspace: Workspace, diagnostic: Diagnostic): Work<Fix[]> {
  const cursor = cursorAt(workspace, fileOf(diagnostic.span), startOf(diagnostic.span));
  return cursor ? (yield* fixesAt(workspace, cursor, diagnostic)).filter(hasEdits) : [];
}

/** What can be written at an offset although no diagnostic lies there. */
export function pascalAssists(workspace: Workspace, file: SourceFile, offset: number): Fix[] {
  const cursor = cursorAt(workspace, file, offset);
  return cursor ? completeClass(cursor).filter(hasEdits) : [];
}
