import type { Name, Node, PropertyDeclaration, RoutineDeclaration, Signature } from '../../syntax/tree';
import { forEachChild, rootsOf } from '../../syntax/walk';
import { symbolOf, typeOf } from '../annotations';
import type { Structure } from '../model/structure';
import type { PascalSymbol } from '../model/symbols';
import type { Tail } from '../module-parts';
import { deprecationIn, deprecationOf } from './deprecation';
import type { Summary } from './summary';
import { usageOf } from './usage';

/** Whether a routine, or a type that it is a member of, is deprecated. */
export function liesInDeprecated(symbol: PascalSymbol | undefined): boolean {
  return symbol !== undefined && (deprecationOf(symbol) !== undefined || liesInDeprecated(symbol.owner?.declaration));
}

export function structureDeclaredBy(node: Node): Structure | undefined {
  const type = node.kind === 'structureType' ? typeOf(node) : undefined;
  return type?.kind === 'structure' && type.node === node ? type : undefined;
}

/** One walk over all that lies outside the bodies of a checked module. */
export class DeclarationWalk {
  readonly structures: Structure[] = [];

  constructor(private readonly summary: Summary) {}

  run(tail: Tail): void {
    const { summary } = this;
    const head = summary.module.syntax.head();
    summary.allowsDeprecated = deprecationIn(head.directives) !== undefined;
    for (const name of head.programParameters) summary.mention(name.key);
    for (const root of rootsOf(head, tail.node)) if (root.kind !== 'body' && root !== head.name) this.visit(root);
  }

  readonly visit = (node: Node): void => {
    if (node.kind === 'name') return this.name(node);
    for (const hook of this.summary.listeners.declaration) hook(this.summary, node);
    switch (node.kind) {
      case 'routine':
        return this.header(node);
      case 'unitName':
        return;
      case 'structureType': {
        const structure = structureDeclaredBy(node);
        if (structure) this.structures.push(structure);
        return forEachChild(node, this.visit);
      }
      case 'signature':
        return this.signature(node);
      case 'constant':
      case 'type':
      case 'variables':
        return this.children(node, deprecationIn(node.directives) !== undefined);
      case 'property':
        return this.property(node);
      // A routine stays exported until it is removed.
      case 'export':
        return this.children(node, true);
      default:
        return forEachChild(node, this.visit);
    }
  };

  /** A body's header repeats a declaration, which has had the warnings. */
  private header({ name, signature, typeParameters, body }: RoutineDeclaration): void {
    const routine = symbolOf(name);
    const isRepeated = body !== undefined && routine?.name !== name;
    typeParameters.forEach(this.visit);
    this.allowing(isRepeated || liesInDeprecated(routine), () => this.signature(signature));
  }

  /** Most of a module's declarations are signatures, so they skip the general walk. */
  private signature({ parameters, result, directives }: Signature): void {
    for (const { attributes, type, defaultValue } of parameters ?? []) {
      attributes.forEach(this.visit);
      if (type) this.visit(type);
      if (defaultValue) this.visit(defaultValue);
    }
    if (result) this.visit(result);
    for (const { args } of directives) args.forEach(this.visit);
  }

  /** An accessor is deprecated to keep callers to the property. */
  private property(node: PropertyDeclaration): void {
    const isDeprecated = deprecationIn(node.directives) !== undefined;
    forEachChild(node, (child) => this.allowing(isDeprecated || child.kind === 'directive', () => this.visit(child)));
  }

  private children(node: Node, isDeprecated: boolean): void {
    this.allowing(isDeprecated, () => forEachChild(node, this.visit));
  }

  private allowing(isAllowed: boolean, walk: () => void): void {
    const { summary } = this;
    const { allowsDeprecated } = summary;
    summary.allowsDeprecated ||= isAllowed;
    walk();
    summary.allowsDeprecated = allowsDeprecated;
  }

  private name(name: Name): void {
    const symbol = symbolOf(name);
    if (!symbol) return this.summary.mention(name.key);
    if (symbol.name === name || (symbol.kind === 'type' && symbol.forwardName === name)) return;
    this.summary.use(name, usageOf(symbol));
    // An accessor of a property, or a routine in a table.
    if (symbol.kind === 'routine') this.summary.count(symbol.declaration);
  }
}
