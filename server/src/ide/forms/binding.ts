import { defaultProperties, findMember } from '../../semantics/lookup/members';
import { ANY_NAME, lookup, TYPE_NAME } from '../../semantics/lookup/names';
import { Context } from '../../semantics/model/context';
import type { Structure } from '../../semantics/model/structure';
import type { PascalSymbol } from '../../semantics/model/symbols';
import { hostOf } from '../../semantics/model/type-queries';
import type { Type } from '../../semantics/model/types';
import type { Module } from '../../semantics/module';
import { keyOf } from '../../syntax/names';
import type { Declaration } from '../../syntax/tree';
import { startOf } from '../../text/span';
import type { FormName, FormObject, FormProperty } from './tree';

/** An object of a form, with what the code says of it. */
export interface BoundObject {
  readonly object: FormObject;
  readonly parent: BoundObject | undefined;
  /** Undefined when its class is out of sight. */
  readonly type: Structure | undefined;
}

export const asStructure = (type: Type | undefined): Structure | undefined =>
  type?.kind === 'structure' ? type : undefined;

/** Loading finds a member by its name whatever unit declares it, so visibility does not hide one here. */
export function memberOf(type: Structure | undefined, name: string): PascalSymbol | undefined {
  const key = keyOf(name);
  return type?.lineage().reduce<PascalSymbol | undefined>((found, { members }) => found ?? members.get(key), undefined);
}

const firstMarks = new WeakMap<Structure, Declaration | undefined>();

/** Only such a member can be named in a form. In a form's class, those before any visibility word are published. */
export function isPublished({ visibility, owner, name }: PascalSymbol): boolean {
  if (!owner || !name) return false;
  if (!firstMarks.has(owner))
    firstMarks.set(
      owner,
      owner.node?.members.find(({ kind }) => kind === 'visibility'),
    );
  const mark = firstMarks.get(owner);
  return visibility === 'published' || !mark || startOf(name) < startOf(mark);
}

export const valuesOf = (type: Type | undefined): readonly PascalSymbol[] =>
  type?.kind === 'enum' ? hostOf(type).members : [];

/** The objects around one, innermost first, and last the form. */
export const enclosing = ({ parent }: BoundObject): BoundObject[] => (parent ? [parent, ...enclosing(parent)] : []);

/** A form's names, bound as loading binds them: objects are fields of their owner, and handlers the form's methods. */
export class BoundForm {
  readonly context: Context;
  /** In the order of the text, items of collections included. The first is the form. */
  readonly objects: BoundObject[] = [];
  /** Every name, with what it stands for when that is known. */
  readonly symbols = new Map<FormName, PascalSymbol | undefined>();

  constructor(
    root: FormObject,
    readonly module: Module,
  ) {
    this.context = new Context(module.checkDeclarations().scope);
    this.bindObject(root, undefined);
  }

  /** The form's class. */
  get type(): Structure | undefined {
    return this.objects[0].type;
  }

  /** The type of a property, or of the first parts of its path. */
  typeOf(path: readonly FormName[]): Type | undefined {
    return this.symbols.get(path[path.length - 1])?.type;
  }

  private bind(name: FormName | undefined, find: (text: string) => PascalSymbol | undefined): PascalSymbol | undefined {
    const symbol = name && find(name.text);
    if (name) this.symbols.set(name, symbol);
    return symbol;
  }

  private bindObject(object: FormObject, parent: BoundObject | undefined, itemType?: Type): void {
    const named = this.bind(object.className, (text) => lookup(this.context, keyOf(text), TYPE_NAME))?.type;
    const holder = this.bind(object.name, (text) =>
      parent ? this.fieldFor(object, parent, text) : [this.variable(text)].find((each) => each?.type === named),
    );
    // A field may be of a class that only a unit out of our sight, or a later one, hides.
    const isSame = holder && keyOf(holder.type.name) === keyOf(object.className?.text ?? '');
    const type = asStructure(isSame ? holder.type : (named ?? itemType));
    const bound = { object, parent, type };
    this.objects.push(bound);
    for (const property of object.properties) this.bindProperty(property, bound);
    for (const child of object.children) this.bindObject(child, bound);
  }

  /** What a frame brings is a field of the frame's class, and what is added to it a field of the form's. */
  private fieldFor({ keyword }: FormObject, parent: BoundObject, name: string): PascalSymbol | undefined {
    const frames = [parent, ...enclosing(parent)].filter(({ object }) => object.keyword !== 'object');
    const owners = frames.map(({ type }) => type);
    return (keyword === 'inherited' ? [...owners, this.type] : [this.type, ...owners])
      .map((owner) => memberOf(owner, name))
      .find((member) => member?.kind === 'variable' && (member.owner === this.type || isPublished(member)));
  }

  private bindProperty({ path, value, members, items }: FormProperty, holder: BoundObject): void {
    const type = this.bindDotted(path, (text) => memberOf(holder.type, text));
    const valueIn = (of: Type | undefined, text: string): PascalSymbol | undefined =>
      valuesOf(of).find(({ key }) => key === keyOf(text));
    this.bindDotted(value, (text) => (type?.kind === 'enum' ? valueIn(type, text) : this.referent(text, holder, type)));
    for (const member of members)
      this.bind(member, (text) => valueIn(type?.kind === 'set' ? type.element : undefined, text));
    const itemType = type && items.length > 0 ? defaultProperties(this.context, type)[0]?.type : undefined;
    for (const item of items) this.bindObject(item, holder, itemType);
  }

  /** A handler, a component, another form, or a constant such as a colour. */
  private referent(name: string, holder: BoundObject, type: Type | undefined): PascalSymbol | undefined {
    if (type?.kind === 'boolean') return undefined;
    if (type?.kind === 'integer')
      return [lookup(this.context, keyOf(name), ANY_NAME)].find((each) => each?.kind === 'constant');
    const member = memberOf(this.type, name);
    const isOwn = member?.kind === 'routine' || member?.kind === 'variable';
    return (isOwn ? member : undefined) ?? this.fieldFor(holder.object, holder, name) ?? this.variable(name);
  }

  private bindDotted(
    parts: readonly FormName[],
    findFirst: (text: string) => PascalSymbol | undefined,
  ): Type | undefined {
    let type: Type | undefined;
    for (const part of parts) {
      const owner = type;
      const findNext = (text: string): PascalSymbol | undefined =>
        owner && findMember(this.context, owner, keyOf(text), ANY_NAME);
      type = this.bind(part, part === parts[0] ? findFirst : findNext)?.type;
    }
    return type;
  }

  private variable(name: string): PascalSymbol | undefined {
    const symbol = lookup(this.context, keyOf(name), ANY_NAME);
    return symbol?.kind === 'variable' ? symbol : undefined;
  }
}

/** The published members of a class and its ancestors, each name once. */
export function publishedMembers(type: Structure | undefined, kind: PascalSymbol['kind']): PascalSymbol[] {
  const members = (type?.lineage() ?? []).flatMap((level) => level.members.symbols);
  // The root of all classes has no visibility words, and publishes nothing.
  const published = members.filter((member) => member.kind === kind && member.owner?.parent && isPublished(member));
  return [...new Map(published.toReversed().map((member) => [member.key, member])).values()].reverse();
}
