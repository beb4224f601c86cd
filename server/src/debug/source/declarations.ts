import type { Expression, Name, Node, RoutineDeclaration, TypeNode } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { endOf, fileOf, type Span, startOf, textOf } from '../../text/span';

/** What the source says of a name, and the debug information does not. */
export interface Declared {
  /** DWARF 2 has it in capitals. */
  readonly name: string;
  /** As written: `Integer`, where the debug information has `LONGINT`. */
  readonly type?: string;
  readonly isThreadVariable?: boolean;
  readonly property?: { readonly reader: string | undefined; readonly isDefault: boolean };
}

/** By the name in capitals. */
export type Names = Map<string, Declared>;

interface Lines {
  readonly file: string;
  readonly first: number;
  readonly last: number;
}

export interface DeclaredRoutine extends Lines {
  readonly name: string;
  /** With its class. */
  readonly title: string;
  readonly locals: Names;
}

interface WithStatement extends Lines {
  readonly subjects: readonly Expression[];
}

/** `on E: EKind do`, whose variable has no debug information. */
interface Handler extends Lines {
  readonly name: string;
  readonly type: string;
}

const LONGEST_TYPE = 60;

function linesOf(span: Span): Lines {
  const file = fileOf(span);
  return {
    file: file.path,
    first: file.positionAt(startOf(span)).line + 1,
    last: file.positionAt(endOf(span)).line + 1,
  };
}

const holds = ({ file, first, last }: Lines, place: { file: string; line: number }): boolean =>
  file === place.file && first <= place.line && place.line <= last;

function writtenType(type: TypeNode | undefined): string | undefined {
  const text = type && type.kind !== 'structureType' ? textOf(type).replace(/\s+/g, ' ') : '';
  return text && text.length <= LONGEST_TYPE ? text : undefined;
}

/** The declarations of one unit or program. */
export class Declarations {
  readonly globals: Names = new Map();
  /** Those of each record and class, by the type's name in capitals. */
  readonly members = new Map<string, Names>();
  /** The first declaration of each name, in any scope. */
  readonly spellings = new Map<string, string>();
  private readonly routines: DeclaredRoutine[] = [];
  private readonly withs: WithStatement[] = [];
  private readonly handlers: Handler[] = [];

  constructor(
    readonly name: string | undefined,
    roots: readonly Node[],
  ) {
    for (const root of roots) this.read(root, this.globals);
  }

  /** The routine of that name whose statements hold the line. */
  routineAt(place: { file: string; line: number }, name: string): DeclaredRoutine | undefined {
    const holders = this.routines.filter((routine) => holds(routine, place));
    return holders.find((routine) => routine.name.toUpperCase() === name.toUpperCase()) ?? holders[0];
  }

  /** What the `with` statements around a line name, outermost first. */
  subjectsAt(place: { file: string; line: number }): Expression[] {
    return this.withs.filter((each) => holds(each, place)).flatMap(({ subjects }) => subjects);
  }

  /** The exception handlers around a line, innermost first. */
  handlersAt(place: { file: string; line: number }): Handler[] {
    return this.handlers.filter((each) => holds(each, place)).reverse();
  }

  private declare(scope: Names, { text }: Name, facts: Omit<Declared, 'name'> = {}): void {
    const key = text.toUpperCase();
    scope.set(key, { name: text, ...facts });
    if (!this.spellings.has(key)) this.spellings.set(key, text);
  }

  private readChildren(node: Node, scope: Names): void {
    forEachChild(node, (child) => this.read(child, scope));
  }

  private read(node: Node, scope: Names): void {
    switch (node.kind) {
      case 'section':
        this.readChildren(node, scope);
        if (node.keyword === 'threadvar') this.markThreadVariables(node.items, scope);
        return;
      case 'variables':
      case 'parameters':
        for (const name of node.names) this.declare(scope, name, { type: writtenType(node.type) });
        // The fields of a record with no name, and the parameters of a procedure type, are not in this scope.
        if (node.type) this.read(node.type, new Map());
        return;
      case 'constant':
        return this.declare(scope, node.name, { type: writtenType(node.type) });
      case 'enumItem':
        return this.declare(scope, node.name);
      case 'variantPart':
        if (node.tag) this.declare(scope, node.tag, { type: writtenType(node.type) });
        return this.readChildren(node, scope);
      case 'property': {
        const [reader] = node.directives.find(({ word }) => word === 'read')?.args ?? [];
        const isDefault = node.directives.some(({ word, args }) => word === 'default' && args.length === 0);
        const property = { reader: reader && textOf(reader), isDefault };
        return this.declare(scope, node.name, { type: writtenType(node.type), property });
      }
      case 'type': {
        const members: Names = new Map();
        this.declare(scope, node.name);
        this.members.set(node.name.text.toUpperCase(), members);
        return this.read(node.type, members);
      }
      case 'routine':
        return this.readRoutine(node, scope);
      case 'with':
        this.withs.push({ ...linesOf(node.body), subjects: node.subjects });
        return this.read(node.body, scope);
      case 'handler':
        if (node.variable)
          this.handlers.push({ ...linesOf(node.body), name: node.variable.text, type: textOf(node.type) });
        return this.readChildren(node, scope);
      case 'assignment':
      case 'expressionStatement':
        return;
      default:
        return this.readChildren(node, scope);
    }
  }

  private markThreadVariables(items: readonly Node[], scope: Names): void {
    for (const item of items.filter((each) => each.kind === 'variables')) {
      for (const name of item.names)
        this.declare(scope, name, { type: writtenType(item.type), isThreadVariable: true });
    }
  }

  private readRoutine({ name, qualifiers, signature, body }: RoutineDeclaration, scope: Names): void {
    if (qualifiers.length === 0) this.declare(scope, name);
    if (!body) return;
    const locals: Names = new Map([['RESULT', { name: 'Result', type: writtenType(signature.result) }]]);
    const title = [...qualifiers.map((part) => part.name.text), name.text].join('.');
    this.routines.push({ ...linesOf(body.current.block), name: name.text, title, locals });
    this.read(signature, locals);
    this.read(body.current, locals);
  }
}
