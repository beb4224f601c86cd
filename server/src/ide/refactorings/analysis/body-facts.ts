import { severityOf } from '../../../diagnostics/diagnostic';
import { symbolOf, typeOf } from '../../../semantics/annotations';
import { findMember } from '../../../semantics/lookup/members';
import { ANY_NAME } from '../../../semantics/lookup/names';
import { Context } from '../../../semantics/model/context';
import type { Frame } from '../../../semantics/model/frame';
import { Stage } from '../../../semantics/model/stage';
import type { Structure } from '../../../semantics/model/structure';
import type { PascalSymbol, VariableSymbol } from '../../../semantics/model/symbols';
import type { Type } from '../../../semantics/model/types';
import type { Module } from '../../../semantics/module';
import type { Body, Expression, Name, Node, NodeBase, RoutineDeclaration } from '../../../syntax/tree';
import { forEachChild } from '../../../syntax/walk';
import { type Span, startOf } from '../../../text/span';
import type { Cursor } from '../../cursor';
import { isExpression } from '../../editing/expressions';
import type { Spot } from '../../editing/written-type';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import { type Access, Accesses, type Reach } from './access';
import { contains } from './nodes';
import { Variables } from './variables';

/** A name that is looked up in the scopes around it: not one after a dot, nor a declaration's. */
export interface Use {
  readonly name: Name;
  /** For the name of a function where it stands for the result, that result. */
  readonly symbol: PascalSymbol | undefined;
  /** The subject of the `with` that it is a member of. */
  readonly subject: Expression | undefined;
}

function hasMembersOf(type: Type | undefined, owner: Structure): boolean {
  if (type?.kind === 'classReference') return hasMembersOf(type.target(), owner);
  if (type?.kind !== 'structure') return false;
  const { extended } = owner.heritage;
  const isOwner = (level: Structure): boolean => level === owner || level === extended || level.original === owner;
  return type.lineage().some(isOwner) || (type.original !== undefined && hasMembersOf(type.original, owner));
}

function isLookedUp(name: Name, parent: Node): boolean {
  if ('name' in parent && parent.name === name) return false;
  if (parent.kind === 'handler') return parent.variable !== name;
  return parent.kind === 'asm' || !('names' in parent) || !parent.names.includes(name);
}

/** What the checker knows of the outermost body around a cursor, arranged for the questions that refactorings ask. */
export class BodyFacts {
  readonly module: Module;
  /** The innermost body, its frame, and its routine's header; a main block and an anonymous routine have none. */
  readonly body: Body;
  readonly frame: Frame;
  readonly header: RoutineDeclaration | undefined;
  /** In the order of the text. */
  readonly uses: readonly Use[];
  readonly hasGoto: boolean;
  readonly variables = new Variables(this);
  private readonly byName: ReadonlyMap<Node, Use>;
  private readonly parents = new Map<Node, Node>();
  private readonly contexts = new Map<NodeBase, Context>();
  private readonly accesses = new Accesses(
    (node) => this.parentOf(node),
    (subject) => this.accessThrough(subject),
  );

  constructor(readonly cursor: Cursor) {
    const { module, slot, path } = cursor;
    if (!slot) refuse(reasons.unknownConstruct);
    this.module = module;
    module.checkBody(slot, (node, context) => this.contexts.set(node, context));
    const errors = module.diagnostics().filter((diagnostic) => severityOf(diagnostic) === 'error');
    if (slot.current.isDamaged || errors.some(({ span }) => contains(slot.current, span))) refuse(reasons.hasErrors);
    this.body = path.findLast((node) => node.kind === 'body')!;
    this.frame = (this.contexts.get(this.body) ?? refuse(reasons.unknownConstruct)).scope.frame!;
    const holder = path[path.indexOf(this.body) - 1];
    this.header = holder?.kind === 'routine' ? holder : undefined;

    const names: Name[] = [];
    const visit = (node: Node): void =>
      forEachChild(node, (child) => {
        this.parents.set(child, node);
        if (child.kind !== 'name') visit(child);
        else if (isLookedUp(child, node)) names.push(child);
      });
    visit(slot.current);
    this.uses = names.map((name) => ({ name, symbol: this.meaningOf(name), subject: this.subjectOf(name) }));
    this.byName = new Map(this.uses.map((use) => [use.name, use]));
    this.hasGoto = this.uses.some(({ symbol }) => symbol?.kind === 'label');
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The nodes around one, innermost first, up to and with the body that holds it. */
  ancestorsOf(node: Node): Node[] {
    const parent = this.parentOf(node);
    return parent ? [parent, ...(parent.kind === 'body' ? [] : this.ancestorsOf(parent))] : [];
  }

  useAt(name: Node): Use | undefined {
    return this.byName.get(name);
  }

  usesIn(span: Span): Use[] {
    return this.uses.filter(({ name }) => contains(span, name));
  }

  usesOf(symbol: PascalSymbol): Use[] {
    return this.uses.filter((use) => use.symbol === symbol && !use.subject);
  }

  reachOf(node: Expression): Reach {
    return this.accesses.of(node);
  }

  /** The place of the innermost statement or body that holds the node. */
  spotAt(node: Node): Spot {
    let holder: Node | undefined = node;
    // The checker also tells of the subject of a `with`, but with the context that follows it.
    while (holder && (!this.contexts.has(holder) || isExpression(holder))) holder = this.parentOf(holder);
    const context = (holder && this.contexts.get(holder)) ?? refuse(reasons.unknownConstruct);
    const silent = new Stage(this.module, context.stage.units, 'reading');
    return { module: this.module, context: new Context(context.open('block', silent)), switches: node.origin.switches };
  }

  /** The subjects of the `with` statements that are open at a node, innermost first. */
  subjectsAround(node: Node): Expression[] {
    const parent = this.parentOf(node);
    if (!parent) return [];
    if (parent.kind !== 'with') return this.subjectsAround(parent);
    const index = parent.subjects.findIndex((subject) => subject === node);
    return [...parent.subjects.slice(0, index < 0 ? undefined : index).reverse(), ...this.subjectsAround(parent)];
  }

  /** Whether a `with` on the subject would take the name for its own. */
  hasMember(subject: Expression, { key }: Pick<Name, 'key'>): boolean {
    const type = typeOf(subject);
    return type !== undefined && findMember(this.spotAt(subject).context, type, key, ANY_NAME) !== undefined;
  }

  private subjectOf(name: Name): Expression | undefined {
    const owner = symbolOf(name)?.owner;
    return owner && this.subjectsAround(name).find((subject) => hasMembersOf(typeOf(subject), owner));
  }

  private accessThrough(subject: Expression): Access {
    const all = this.uses.filter((use) => use.subject === subject).map(({ name }) => this.accesses.onPart(name));
    if (all.includes('address')) return 'address';
    return all.every((access) => access === 'read') ? 'read' : 'change';
  }

  private meaningOf(name: Name): PascalSymbol | undefined {
    const symbol = symbolOf(name);
    if (symbol?.kind !== 'routine' || symbol.signature.result.kind === 'void') return symbol;
    const result = this.resultOf(symbol, name);
    return result && !this.subjectOf(name) && this.standsForResult(name) ? result : symbol;
  }

  private resultOf(routine: PascalSymbol, name: Name): VariableSymbol | undefined {
    let frame = this.spotAt(name).context.scope.frame;
    while (frame && frame.routine !== routine) frame = frame.outer;
    return frame?.result;
  }

  private standsForResult(name: Name): boolean {
    let [node, parent]: [Node, Node] = [name, this.parentOf(name)!];
    if (parent.kind === 'expressionStatement' || (parent.kind === 'call' && parent.callee === name)) return false;
    while ('target' in parent && parent.target === node && parent.kind !== 'assignment')
      [node, parent] = [parent, this.parentOf(parent)!];
    const startsStatement = startOf(name) === startOf(parent) && parent.kind === 'assignment';
    const isCalledOn = parent.kind === 'call' && parent.callee === node;
    const user = isCalledOn ? this.parentOf(parent)! : parent;
    return (
      startsStatement ||
      user.kind === 'with' ||
      user.kind === 'expressionStatement' ||
      name.origin.switches.dialect.readsFunctionNameAsResult
    );
  }
}
