import { phrase } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import type { Structure } from '../../semantics/model/structure';
import { findDirective } from '../../semantics/model/symbols';
import { isInterface } from '../../semantics/model/type-queries';
import { keyOf, NO_NAME } from '../../syntax/names';
import type { PropertyDeclaration } from '../../syntax/tree';
import { endOf, type Span, startOf, type TextEdit } from '../../text/span';
import type { Cursor } from '../cursor';
import { writtenText } from '../written-text';
import { addBodies, bodyOf, type NewBody, resultName, routinesLackingBodies, withCaret } from './bodies';
import { declarationHeader, groupTexts, headerText, NO_DEFAULTS, qualifierOf } from './headers';
import { Layout } from './layout';
import { addMembers } from './members';

export const COMPLETE_CLASS = phrase('Complete `{0}`', 'Дополнить `{0}`');

/** What a class lacks: the fields and methods that its properties name, declarations for bodies, and bodies. */
class Gaps {
  readonly fields: string[] = [];
  readonly methods: string[] = [];
  readonly bodies: NewBody[];
  readonly edits: TextEdit[] = [];
  firstNeed: PropertyDeclaration | undefined;
  private readonly added = new Set<number>();

  constructor(private readonly owner: Structure) {
    const { module } = owner;
    this.bodies = routinesLackingBodies(module)
      .filter((routine) => routine.owner === owner)
      .map(bodyOf);
    const { implementations, implemented } = module.tail().binder;
    for (const { routine, signature, ...body } of implementations) {
      const isStray = body.owner === owner && !implemented.has(routine) && !owner.members.get(routine.key);
      if (!isStray || routine.key === NO_NAME || signature.isDamaged) continue;
      this.methods.push(headerText(declarationHeader(routine)));
      this.added.add(routine.key);
    }
    // An ancestor that we cannot see may have what a property names.
    const members = owner.isIncomplete ? [] : (owner.node?.members ?? []);
    for (const member of members) if (member.kind === 'property') this.complete(member);
  }

  /** Whether a name is yet to be declared; it is taken to be declared from now on. */
  private claims(name: string): boolean {
    const key = keyOf(name);
    if (this.added.has(key) || this.owner.lineage().some((level) => level.members.get(key))) return false;
    this.added.add(key);
    return true;
  }

  private complete(property: PropertyDeclaration): void {
    const { name, type, parameters, directives, isClass } = property;
    if (!type || type.kind === 'missing' || name.key === NO_NAME) return;
    const index = findDirective(directives, 'index');
    const indices = [...groupTexts(parameters, NO_DEFAULTS), ...(index ? ['AIndex: Integer'] : [])];
    const [reader, writer] = this.accessorsOf(property, indices.length > 0, index ?? type);
    const typeText = writtenText(type);

    const getter = reader && (indices.length > 0 || /^get/i.test(reader)) ? reader : undefined;
    const setter = writer && (indices.length > 0 || /^set/i.test(writer)) ? writer : undefined;
    const fields = [getter ? undefined : reader, setter ? undefined : writer].filter((field) => field !== undefined);
    for (const field of fields.filter((it) => this.claims(it))) {
      if (isClass) this.methods.push(`class var ${field}: ${typeText};`);
      else this.fields.push(`${field}: ${typeText};`);
    }
    const field = fields.at(0);
    if (getter && this.claims(getter)) {
      const signature = `${getter}${indices.length ? `(${indices.join('; ')})` : ''}: ${typeText};`;
      this.addMethod(property, 'function', signature, field && `${resultName(property, getter)} := ${field};`);
    }
    if (setter && this.claims(setter)) {
      const signature = `${setter}(${[...indices, `AValue: ${typeText}`].join('; ')});`;
      this.addMethod(property, 'procedure', signature, field && `${field} := AValue;`);
    }
    if ([reader, writer].some((accessor) => accessor && this.added.has(keyOf(accessor)))) this.firstNeed ??= property;
  }

  /** The names after `read` and `write`. A property that has neither is given both. */
  private accessorsOf(property: PropertyDeclaration, isIndexed: boolean, last: Span): (string | undefined)[] {
    const clauses = ['read', 'write'].map((word) => findDirective(property.directives, word));
    if (clauses.some(Boolean))
      return clauses.map((clause) => (clause?.args[0]?.kind === 'name' ? clause.args[0].text : undefined));
    const [reader, writer] = [isIndexed ? 'Get' : 'F', 'Set'].map((prefix) => prefix + property.name.text);
    this.edits.push(Layout.at(last).insert(endOf(last), ` read ${reader} write ${writer}`));
    return [reader, writer];
  }

  private addMethod(property: PropertyDeclaration, keyword: string, signature: string, statement?: string): void {
    const { owner } = this;
    const keywords = Layout.at(property).cased(property.isClass ? `class ${keyword}` : keyword, startOf(property));
    this.methods.push(`${keywords} ${signature}${property.isClass ? ' static;' : ''}`);
    this.bodies.push({ header: `${keywords} ${qualifierOf(owner)}${signature}`, statement, owner });
  }
}

/** The class or record whose declaration holds the cursor, or one of whose methods does. */
export function structureAt({ path, module }: Cursor): Structure | undefined {
  const [root] = path;
  if (root?.kind === 'routine') return root.body && module.tail().bodies.get(root.body)?.owner;
  const declaration = path.findLast((node) => node.kind === 'type');
  const type = declaration?.type.kind === 'structureType' ? typeOf(declaration.type) : undefined;
  return type?.kind === 'structure' && root.kind !== 'body' ? type : undefined;
}

/** Writes all that a class lacks. Empty when it lacks nothing, or when some of that has no place to go. */
export function completeClass(owner: Structure): TextEdit[] {
  if (!owner.node || owner.node.isExternal || isInterface(owner)) return [];
  const { fields, methods, bodies, edits, firstNeed } = new Gaps(owner);
  const members = addMembers(owner, { visibility: 'private', fields, methods, before: firstNeed });
  const written = addBodies(owner.module, withCaret(bodies));
  const isPartial = (fields.length + methods.length > 0 && !members.length) || (bodies.length > 0 && !written.length);
  return isPartial ? [] : [...members, ...edits, ...written];
}
