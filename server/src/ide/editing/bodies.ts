import type { Structure } from '../../semantics/model/structure';
import type { RoutineSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import { routinesWithoutBody } from '../../semantics/rules/missing-bodies';
import { overriddenMethod } from '../../semantics/rules/structures';
import type { NodeBase } from '../../syntax/tree';
import { endOf, fileOf, type Span, spanIn, startOf, type TextEdit } from '../../text/span';
import { wordsBetween } from '../site/words';
import { CARET } from './change';
import { bodyHeader, declarationHeader, headerText, NO_DEFAULTS, qualifierOf, spelling } from './headers';
import { inCaseOf, Layout } from './layout';

export interface NewBody {
  readonly header: string;
  /** What it starts with, if anything; `\n` parts lines. */
  readonly statement?: string | undefined;
  readonly owner: Structure | undefined;
  readonly hasCaret?: boolean;
}

export function routinesLackingBodies(module: Module): RoutineSymbol[] {
  const { scope, binder } = module.checkDeclarations();
  const all = [module.head().scope, scope].flatMap((part) => routinesWithoutBody(part, binder));
  return all.filter(({ signature }) => !signature.isDamaged);
}

/** `Result`, or the function's name in a mode that has none. */
export const resultName = (node: NodeBase, name: string): string =>
  node.origin.switches.features.result ? 'Result' : name;

/** The body of a declared routine. An override starts by calling what it overrides. */
export function bodyOf(routine: RoutineSymbol): NewBody {
  const { owner, declaration, signature } = routine;
  const header = headerText(bodyHeader(routine));
  const ancestor = routine.has('override') ? overriddenMethod(routine) : undefined;
  if (!ancestor || ancestor.has('abstract')) return { header, owner };
  const name = spelling(declaration.name);
  const args = signature.parameters.map((parameter) => spelling(parameter.name!)).join(', ');
  const call = `${inCaseOf(header, 'inherited')} ${name}${args && `(${args})`};`;
  const statement = routine.keyword === 'function' ? `${resultName(declaration, name)} := ${call}` : call;
  return { header, statement, owner };
}

/** The same bodies, of which the first gets the cursor. */
export const withCaret = (bodies: readonly NewBody[]): NewBody[] =>
  bodies.map((body, index) => ({ ...body, hasCaret: index === 0 }));

/** The body of a method that a class takes over from an interface or an ancestor. */
export function adoptedBody(method: RoutineSymbol, owner: Structure): NewBody {
  const { keywords, rest } = declarationHeader(method, undefined, NO_DEFAULTS);
  return { header: `${keywords} ${qualifierOf(owner)}${rest}`, owner };
}

function linesOf({ header, statement = '', hasCaret }: NewBody, { step }: Layout, indent: string): string[] {
  const text = statement + (hasCaret ? CARET : '');
  const inside = text.split('\n').map((line) => line && indent + step + line);
  return [indent + header, indent + inCaseOf(header, 'begin'), ...inside, `${indent}${inCaseOf(header, 'end')};`];
}

export function bodiesBefore(node: Span, bodies: readonly NewBody[], indent = ''): TextEdit {
  const layout = Layout.at(node);
  return layout.linesBefore(
    startOf(node),
    bodies.flatMap((body) => [...linesOf(body, layout, indent), '']),
  );
}

/** Undefined at the end of a conditional branch, which the new bodies may not belong in. */
function bodiesAfter(node: NodeBase | undefined, bodies: readonly NewBody[]): TextEdit | undefined {
  if (!node) return undefined;
  const layout = Layout.at(node);
  const end = layout.endWithSemicolon(node);
  if (layout.endsBranch(end)) return undefined;
  return layout.linesAfter(
    end,
    bodies.flatMap((body) => ['', ...linesOf(body, layout, '')]),
  );
}

function bodiesAtEnd({ syntax, file }: Module, bodies: readonly NewBody[]): TextEdit | undefined {
  const { keyword, uses, declarations, blocks } = syntax.tail();
  const declaration = declarations.at(-1);
  const last =
    declaration?.kind === 'routine' ? (declaration.body?.current ?? declaration) : (declaration ?? uses ?? keyword);
  const edit = last && fileOf(last) === file ? bodiesAfter(last, bodies) : undefined;
  if (edit) return edit;
  if (blocks.length) return bodiesBefore(blocks[0].current, bodies);
  const from = keyword && fileOf(keyword) === file ? endOf(keyword) : 0;
  const end = wordsBetween(file, from, file.length).findLast(
    ({ text }, at, all) => text === 'end' && all[at + 1]?.text === '.',
  );
  return end && bodiesBefore(spanIn(file, end.start, end.end), bodies);
}

/** Puts each body after the last one of its class, or else at the end of the module. Empty when there is no such place. */
export function addBodies(module: Module, bodies: readonly NewBody[]): TextEdit[] {
  const { implementations } = module.tail().binder;
  const edits: TextEdit[] = [];
  const left: NewBody[] = [];
  for (const owner of new Set(bodies.map((body) => body.owner))) {
    const own = bodies.filter((body) => body.owner === owner);
    const sibling = owner && implementations.findLast((implementation) => implementation.owner === owner);
    const edit = bodiesAfter(sibling?.body?.current, own);
    if (edit) edits.push(edit);
    else left.push(...own);
  }
  if (left.length === 0) return edits;
  const atEnd = bodiesAtEnd(module, left);
  return atEnd ? [...edits, atEnd] : [];
}
