import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import { identicalTypes } from '../conversions/equality';
import { routinesOf } from '../declarations/implementations';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { RoutineSymbol, VariableSymbol } from '../model/symbols';
import type { Type } from '../model/types';

const partOf = (type: Type): Type => (type.kind === 'array' && !type.declaration ? type.element : type);

const isCertain = ({ signature: { parameters, result }, keyword }: RoutineSymbol): boolean =>
  [...parameters.map(({ type }) => type), ...(keyword === 'operator' ? [result] : [])].every(
    (type) => (type.kind === 'array' ? type.element : type).kind !== 'unknown',
  );

/** Twins have the same one, so a routine is compared with few of its many namesakes. */
const fingerprintOf = ({ signature }: RoutineSymbol): string =>
  signature.parameters.map(({ type }) => partOf(type).declaration?.key ?? '').join();

/** Free Pascal tells routines apart by their results, and Delphi by how their parameters are passed. */
function areTwins({ signature: a }: RoutineSymbol, { signature: b, keyword, declaration }: RoutineSymbol): boolean {
  const { overloadsByPassingMode, overloadsByResult } = dialectAt(declaration);
  const isSame = ({ type, mode }: VariableSymbol, index: number): boolean =>
    identicalTypes(type, b.parameters[index].type) &&
    (mode === b.parameters[index].mode || (!overloadsByPassingMode && type.kind !== 'untyped'));
  const byResult = overloadsByResult || keyword === 'operator';
  return (
    a.parameters.length === b.parameters.length &&
    a.parameters.every(isSame) &&
    (!byResult || identicalTypes(a.result, b.result))
  );
}

/** The routines of one name and one number of type parameters, in the order of their declarations. */
class Namesakes {
  private first: RoutineSymbol | undefined;
  private count = 0;
  private marked = 0;
  private readonly byFingerprint = new Map<string, RoutineSymbol[]>();

  /** Gives an earlier routine with the same parameters. */
  add(routine: RoutineSymbol): RoutineSymbol | undefined {
    this.first ??= routine;
    this.count++;
    if (routine.has('overload') || routine.has('override')) this.marked++;
    if (!isCertain(routine)) return undefined;
    const fingerprint = fingerprintOf(routine);
    const alike = this.byFingerprint.get(fingerprint) ?? [];
    const twin = alike.find((other) => areTwins(other, routine));
    if (!twin) alike.push(routine);
    this.byFingerprint.set(fingerprint, alike);
    return twin;
  }

  check(routine: RoutineSymbol): void {
    const context = Context.of(routine);
    const twin = this.add(routine);
    if (twin) context.reportAbout(twin, notes.firstDeclaredHere, names.duplicate, routine.name!, routine.text);
    else if (this.count > 1 && this.lacksMark(routine))
      context.reportAbout(
        this.first!,
        notes.firstDeclaredHere,
        declarations.needsOverload,
        routine.name!,
        routine.text,
      );
  }

  private lacksMark({ declaration, keyword, owner }: RoutineSymbol): boolean {
    const dialect = dialectAt(declaration);
    // The compiler lets routines that are declared ahead of their bodies off this rule.
    if (dialect.overloadsUnmarked || keyword === 'operator' || !(owner || declaration.body)) return false;
    return owner && dialect.overloadsMethodsOnOneMark ? this.marked === 0 : this.marked < this.count;
  }
}

/** The routines of one name in a scope must differ in their parameters, and in Delphi's modes must say `overload`. */
export function checkOverloads(first: RoutineSymbol): void {
  const scope = first.scope!;
  const inInterface = scope.kind === 'implementation' ? routinesOf(scope.parent!.get(first.key)) : [];
  if (!first.next && !inInterface.length) return;
  const byArity: Namesakes[] = [];
  for (const routine of [...inInterface, ...routinesOf(first)]) {
    if (routine.signature.isDamaged || routine.has('compilerproc')) continue;
    const namesakes = (byArity[routine.arity] ??= new Namesakes());
    if (routine.scope === scope) namesakes.check(routine);
    else namesakes.add(routine);
  }
}
