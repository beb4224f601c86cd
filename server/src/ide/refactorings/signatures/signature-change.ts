import { phrase } from '../../../diagnostics/diagnostic';
import { symbolOf, typeOf } from '../../../semantics/annotations';
import type { RoutineSymbol } from '../../../semantics/model/symbols';
import type { Module } from '../../../semantics/module';
import { mayBePublished } from '../../../semantics/warnings/classes';
import { namesWrittenIn } from '../../../semantics/warnings/unread-text';
import type { Expression, Node, RoutineDeclaration } from '../../../syntax/tree';
import { endOf, fileOf, type Span, spanIn, startOf, type TextEdit } from '../../../text/span';
import type { Mention } from '../../cursor';
import { qualifiedName } from '../../describe-symbol';
import { editedText } from '../../editing/change';
import type { Work } from '../../language';
import { searchFor } from '../../references';
import { mayChange, placeText } from '../../rename/refusals';
import { identityOf, placeKey } from '../../search/identity';
import { fixed, mapOccurrences, type Occurrence, soughtByName } from '../../search/occurrences';
import { familyOf } from '../../search/relatives';
import { contains } from '../analysis/nodes';
import { hasConditionals } from '../analysis/movable';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import type { Selection } from '../selection';
import { parametersIn } from './parameter-lists';

const IS_IMPOSED = phrase(
  'The parameters of `{0}` are set by a library, a form or a message.',
  'Параметры `{0}` заданы библиотекой, формой или сообщением.',
);
const NOT_CALLED = phrase(
  'At {0} the routine is not called, but must fit a type or a property.',
  'В {0} подпрограмма не вызывается, а должна соответствовать типу или свойству.',
);
const UNSEEN_USE = phrase(
  'The name is also written at {0}, where its meaning is not known.',
  'Это имя встречается и в {0}, где его смысл неизвестен.',
);

const CUT_SHORT = phrase('Not every call can be found: {0}.', 'Не все вызовы можно найти: {0}.');

/** A call of the routine. Without brackets it has no arguments. */
export interface CallSite {
  readonly module: Module;
  readonly callee: Expression;
  readonly args: readonly Expression[];
  /** It lies in the body of the function that it calls. */
  readonly isRecursive: boolean;
  /** An argument that is moved or dropped, with the calls inside it changed. They then need no edits of their own. */
  take(argument: Expression): string;
}

/** What a change of the parameters does to each header and to each call. A body's header may leave its parameters out. */
export interface Rewriter {
  header(header: RoutineDeclaration): TextEdit[];
  call(call: CallSite): TextEdit[];
}

/** The routine whose header holds the cursor. */
export function headerAt({
  path,
  pointedAt,
  isAsked,
}: Selection): { header: RoutineDeclaration; routine: RoutineSymbol } | undefined {
  const header = path.findLast(({ kind }) => kind === 'routine' || kind === 'body' || kind === 'procedureType');
  if (!isAsked || !pointedAt || header?.kind !== 'routine' || header.signature.isDamaged) return undefined;
  const routine = symbolOf(header.name);
  return routine?.kind === 'routine' && routine.keyword !== 'operator' ? { header, routine } : undefined;
}

/** The place among its routine's parameters of the one that holds the cursor. */
export function parameterIndexAt({ path, pointedAt }: Selection, header: RoutineDeclaration): number {
  const parameters = parametersIn(header);
  const named = parameters.findIndex(({ name }) => name === pointedAt);
  return named >= 0 ? named : parameters.findIndex(({ group }) => group.names.length === 1 && path.includes(group));
}

const liesInFunction = (path: readonly Node[], routine: RoutineSymbol): boolean =>
  routine.keyword === 'function' && path.some((outer) => outer.kind === 'routine' && symbolOf(outer.name) === routine);

/** Inside a function, its name with no brackets may be its result. */
function isResultUse({ node, path }: Occurrence, routine: RoutineSymbol): boolean {
  const parent = path.at(-1)!;
  if (!liesInFunction(path, routine) || parent.kind === 'expressionStatement') return false;
  if (parent.kind === 'unary' && parent.operator === '@') return false;
  const statement = path.findLast((outer) => outer.kind === 'assignment' || outer.kind === 'with');
  const first = statement?.kind === 'with' ? statement.subjects[0] : statement;
  return (
    (first !== undefined && startOf(first) === startOf(node)) || node.origin.switches.dialect.readsFunctionNameAsResult
  );
}

class Collector {
  /** By the place of each occurrence, since an include may be read many times. */
  private readonly edits = new Map<string, TextEdit[]>();

  constructor(private readonly rewriter: Rewriter) {}

  get all(): TextEdit[] {
    return [...this.edits.values()].flat();
  }

  /** Takes the occurrences of one module, later ones first, so that a call in an argument is changed before its holder. */
  add(module: Module, occurrence: Occurrence, routine: RoutineSymbol): void {
    const { node, path } = occurrence;
    if (this.edits.has(placeKey(node))) return;
    if (node.origin.fromMacro) refuse(reasons.amongDirectives);
    const parent = path.at(-1)!;
    const edits = parent.kind === 'routine' ? this.inHeader(parent) : this.inUse(module, occurrence, routine);
    this.edits.set(
      placeKey(node),
      edits.map(({ span, text }) => ({ span: fixed(span), text })),
    );
  }

  private inHeader(header: RoutineDeclaration): TextEdit[] {
    const groups = header.signature.parameters ?? [];
    if (groups.length > 0) this.requirePlain(header.name, groups[groups.length - 1]);
    return this.rewriter.header(header);
  }

  private inUse(module: Module, occurrence: Occurrence, routine: RoutineSymbol): TextEdit[] {
    const path = [...occurrence.path];
    let callee = occurrence.node as Expression;
    const wraps = (outer: Node): boolean =>
      outer.kind === 'specialization'
        ? outer.target === callee
        : (outer.kind === 'member' || outer.kind === 'inherited') && outer.name === callee;
    while (wraps(path[path.length - 1])) callee = path.pop() as Expression;
    const user = path[path.length - 1];
    const args = user.kind === 'call' && user.callee === callee ? user.args : undefined;
    if (!args && callee === occurrence.node && isResultUse(occurrence, routine)) return [];
    const isValue =
      (user.kind === 'unary' && user.operator === '@') || ['routine', 'procedure'].includes(typeOf(callee)?.kind ?? '');
    const isInBody = path.some(({ kind }) => kind === 'block');
    if (
      !args &&
      (!isInBody ||
        user.kind === 'asm' ||
        routine.signature.required > 0 ||
        (isValue && user.kind !== 'expressionStatement'))
    )
      refuse(NOT_CALLED, placeText(callee));
    if (args) this.requirePlain(callee, user);
    return this.rewriter.call({
      module,
      callee,
      args: args ?? [],
      isRecursive: liesInFunction(path, routine),
      take: (argument) => this.take(argument),
    });
  }

  private requirePlain(first: Span, last: Span): void {
    const isSplit = fileOf(first) !== fileOf(last);
    if (isSplit || hasConditionals(spanIn(fileOf(first), startOf(first), endOf(last)))) refuse(reasons.amongDirectives);
  }

  /** The text of an argument that is written anew, which takes over the edits inside it. */
  private take(argument: Expression): string {
    const inside: TextEdit[] = [];
    for (const [place, edits] of this.edits) {
      inside.push(...edits.filter(({ span }) => contains(argument, span)));
      this.edits.set(
        place,
        edits.filter(({ span }) => !contains(argument, span)),
      );
    }
    return editedText(fileOf(argument), startOf(argument), endOf(argument), inside);
  }
}

/** Changes a routine's parameters in its headers, in those of the methods that must match it, and in all their calls. */
export function* changeSignature(
  { workspace, cursor }: Selection,
  routine: RoutineSymbol,
  rewriter: Rewriter,
): Work<TextEdit[]> {
  const { name } = routine.declaration;
  const mention: Mention = { cursor, node: name, span: name, symbol: routine };
  const isOutside = (span: Span): boolean => !mayChange(workspace, mention, fileOf(span).path);
  const search = searchFor(workspace, mention);
  const family = routine.owner ? yield* familyOf(search, routine) : [routine];
  const imposed = family.find(
    (it) => isOutside(it.declaration) || it.has('external') || it.has('message') || mayBePublished(it),
  );
  if (imposed) refuse(IS_IMPOSED, qualifiedName(imposed));

  const identities = new Set(family.map(identityOf));
  const collector = new Collector(rewriter);
  yield* search.eachModule([routine.text], function* (module) {
    const found = yield* mapOccurrences(module, soughtByName(routine.text), (occurrence) => occurrence);
    const meant = found.filter(({ symbol }) => symbol && identities.has(identityOf(symbol)));
    const isLikelyMeant = ({ symbol, path }: Occurrence): boolean =>
      !symbol && path.at(-1)?.kind !== 'member' && path.at(-1)?.kind !== 'namePart';
    const unread = module.syntax.inactiveSpans().find((span) => namesWrittenIn(span).has(routine.key));
    const unseen = meant.length > 0 ? (unread ?? found.find(isLikelyMeant)?.node) : undefined;
    if (unseen) refuse(UNSEEN_USE, placeText(unseen));
    for (const occurrence of meant.reverse()) collector.add(module, occurrence, occurrence.symbol as RoutineSymbol);
  });
  search.end();
  if (search.gap) refuse(CUT_SHORT, search.gap);
  const outside = collector.all.find(({ span }) => isOutside(span));
  return outside ? refuse(IS_IMPOSED, qualifiedName(routine)) : collector.all;
}
