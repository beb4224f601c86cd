import { keyOf, type NameKey } from '../syntax/names';
import type { ConditionResolver, ConditionValue, DeclaredSoFar } from '../syntax/parsed-module';
import type { Declaration } from '../syntax/tree';
import { Binder } from './declarations/binder';
import { declareTypeParameters } from './declarations/generics';
import { enterQualifiers, headerContext } from './declarations/header-scopes';
import { resolveParameters } from './declarations/signatures';
import { textOfConstant } from './expressions/constants';
import { findMember } from './lookup/members';
import { ANY_NAME, lookup, lookupQualifier, pick } from './lookup/names';
import { UsedUnits } from './lookup/used-units';
import { Context } from './model/context';
import { EVERYTHING, Scope } from './model/scope';
import { sizeOf } from './model/sizes';
import { Stage } from './model/stage';
import type { PascalSymbol } from './model/symbols';
import { isOrdinal } from './model/type-queries';
import type { Module } from './module';

/** A list of declarations that the parser is still adding to, and how much of it has been bound. */
interface Growing {
  readonly binder: Binder;
  readonly stage: Stage;
  declarations: number;
  items: number;
}

/** Answers `{$IF}` from scratch scopes of what has been parsed so far, which the checker itself never sees. */
export class Conditions implements ConditionResolver {
  /** Every name ever asked about: a part of the module that is not parsed again does not ask again. */
  readonly asked = new Set<NameKey>();
  private lists = new WeakMap<readonly Declaration[], Growing>();
  private stage: { readonly stage: Stage; readonly signature: string } | undefined;

  constructor(private readonly module: Module) {}

  forget(): void {
    this.lists = new WeakMap();
    this.stage = undefined;
  }

  isDeclared(name: string, arity: number, soFar: DeclaredSoFar): boolean {
    return this.find(name, soFar, arity) !== undefined;
  }

  constant(name: string, soFar: DeclaredSoFar): ConditionValue | undefined {
    const symbol = this.find(name, soFar);
    if (symbol?.kind !== 'constant') return undefined;
    const { type } = symbol;
    return type.kind === 'boolean'
      ? symbol.value !== 0n
      : (textOfConstant({ type, constant: symbol.value }) ?? symbol.value);
  }

  measure(what: 'sizeof' | 'high' | 'low', name: string, soFar: DeclaredSoFar): bigint | undefined {
    const symbol = this.find(name, soFar);
    // A type that is still being read has no size yet.
    const type = symbol?.kind === 'type' && symbol.declaration?.type.kind === 'missing' ? undefined : symbol?.type;
    // As fpc has it while it reads a generic.
    if (what === 'sizeof' && type?.kind === 'dependent') return 0n;
    if (!type || what === 'sizeof') return type && sizeOf(type, this.module.options);
    const range =
      type.kind === 'array' && type.form === 'static' ? type.index : type.kind === 'set' ? type.element : type;
    return isOrdinal(range) ? range[what] : undefined;
  }

  private find(dottedName: string, soFar: DeclaredSoFar, arity = 0): PascalSymbol | undefined {
    const context = this.contextAt(soFar);
    const [first, ...rest] = dottedName.split('.').map(keyOf);
    for (const key of [first, ...rest]) this.asked.add(key);
    const wanted = { ...ANY_NAME, arity };
    if (!rest.length) return lookup(context, first, wanted) ?? context.stage.units.qualifier(first);
    return rest.reduce(
      (outer: PascalSymbol | undefined, key, index) => {
        const want = index === rest.length - 1 ? wanted : ANY_NAME;
        if (outer?.kind !== 'unit') return outer && findMember(context, outer.type, key, want);
        if (outer.unit === this.module) return lookup(context, key, want);
        return (
          outer.children.get(key) ?? (outer.unit && pick(context.stage.units.findIn(outer.unit, key), EVERYTHING, want))
        );
      },
      lookupQualifier(context, first, ANY_NAME),
    );
  }

  private contextAt(soFar: DeclaredSoFar): Context {
    const stage = this.stageFor(soFar);
    let scope = new Scope('block', stage, undefined, 0);
    for (const [depth, list] of soFar.lists.entries()) {
      let growing = this.lists.get(list);
      if (growing?.stage !== stage) {
        // But for the implementation's, a list is a part of the last declaration in the list before it.
        const before = soFar.lists[depth - 1]?.at(-1);
        const holder = before && (depth > 1 || isUnfinished(before)) ? before : undefined;
        growing = {
          binder: new Binder(inside(new Context(scope), holder).open('block')),
          stage,
          declarations: 0,
          items: 0,
        };
        this.lists.set(list, growing);
      }
      catchUp(growing, list);
      scope = growing.binder.scope;
    }
    // The parser looks ahead, so it may meet a directive before it opens the list that this lies in.
    const last = soFar.lists.at(-1)?.at(-1);
    return inside(new Context(scope), last && isUnfinished(last) ? last : undefined);
  }

  private stageFor({ moduleName, switches, uses }: DeclaredSoFar): Stage {
    const signature = [switches.dialect.name, moduleName?.name.key, ...uses.map(({ name }) => name.key)].join();
    if (this.stage?.signature !== signature) {
      const units = UsedUnits.implicit(this.module, moduleName, switches);
      for (const unit of uses) units.use(unit);
      this.stage = { stage: new Stage(this.module, units, 'reading'), signature };
    }
    return this.stage.stage;
  }
}

function isUnfinished(declaration: Declaration): boolean {
  if (declaration.kind === 'routine') return declaration.qualifiers.length > 0 && !declaration.body;
  const item = declaration.kind === 'section' ? declaration.items.at(-1) : undefined;
  return item?.kind === 'type' && item.type.kind === 'missing';
}

/** Opens what a routine's header gives its body, or a generic type its members. */
function inside(outer: Context, holder: Declaration | undefined): Context {
  const item = holder?.kind === 'section' ? holder.items.at(-1) : undefined;
  if (item?.kind === 'type') return new Context(declareTypeParameters(outer, item.typeParameters));
  if (holder?.kind !== 'routine') return outer;
  const header = headerContext(enterQualifiers(outer, holder), holder);
  const scope = header.open('block');
  for (const parameter of resolveParameters(header, holder.signature.parameters ?? [])) scope.expose(parameter);
  return new Context(scope);
}

function catchUp(growing: Growing, list: readonly Declaration[]): void {
  const { binder } = growing;
  for (; growing.declarations < list.length; growing.declarations++, growing.items = 0) {
    const declaration = list[growing.declarations];
    if (declaration.kind === 'section') {
      if (!growing.items) binder.startSection();
      while (growing.items < declaration.items.length) binder.bindItem(declaration, declaration.items[growing.items++]);
      // The last section may yet grow.
      if (growing.declarations === list.length - 1) return;
    } else if (declaration.kind !== 'routine' || !declaration.qualifiers.length) binder.bind(declaration);
  }
}
