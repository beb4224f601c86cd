import { type Diagnostic, severityOf } from '../../diagnostics/diagnostic';
import type { NameKey } from '../../syntax/names';
import type { Body, BodySlot, Name, RoutineDeclaration } from '../../syntax/tree';
import { fileOf, type Span, startOf } from '../../text/span';
import type { Implementation } from '../model/implementation';
import type { PascalSymbol } from '../model/symbols';
import type { Amendment } from '../model/amendment';
import type { Structure } from '../model/structure';
import type { Module } from '../module';
import type { Tail } from '../module-parts';
import { BodyWalk } from './body-walk';
import { WARNINGS } from './checks/index';
import { DeclarationWalk, liesInDeprecated } from './declaration-walk';
import { ModuleUses } from './module-uses';
import { type Finding, keyOfUse, Summary, type UseKey } from './summary';
import { namesWrittenIn } from './unread-text';
import { confinedSymbols } from './unused-declarations';
import { listedUnits } from './used-units';
import { isAboutUnused, type Listeners, listenersOf } from './warning';

const isError = (diagnostic: Diagnostic): boolean => severityOf(diagnostic) === 'error';

/** A finding as plain data, which holds no node of the declarations. */
interface Kept {
  diagnostic: Diagnostic;
  /** For one on a parameter of the body's header: which parameter. */
  readonly parameter: number;
  readonly unless: { readonly used: UseKey; readonly parts: number; readonly key: NameKey | undefined } | undefined;
}

/** What is known of one body. */
interface Part {
  readonly summary: Summary;
  readonly findings: readonly Kept[];
  /** Whether all that it points at is in the body, or is a parameter. */
  readonly isPortable: boolean;
}

const parametersOf = (header: RoutineDeclaration | undefined): Name[] =>
  header?.signature.parameters?.flatMap(({ names }) => names) ?? [];

const bare = ({ origin, start, end }: Span): Span => ({ origin, start, end });

function keep({ unless, ...diagnostic }: Finding, header: RoutineDeclaration | undefined): Kept {
  const used = unless?.used;
  const name = used && 'kind' in used ? (used.kind === 'name' ? used : used.name) : undefined;
  return {
    diagnostic: { ...diagnostic, span: bare(diagnostic.span) },
    parameter: parametersOf(header).findIndex((parameter) => parameter === diagnostic.span),
    unless: unless && { used: keyOfUse(unless.used), parts: unless.parts, key: name?.key },
  };
}

/**
 * The warnings and hints of a checked module. It keeps a summary of each body and the counts over all of them, so an
 * edit in a body costs a walk of that body alone, and one elsewhere a walk of the bodies that it concerns.
 */
export class Review {
  readonly staleBodies = new Set<BodySlot>();
  private tail: Tail | undefined = undefined;
  private inDeclarations: readonly Kept[] = [];
  private structures: readonly Structure[] = [];
  private parts = new Map<BodySlot, Part>();
  /** Only the parts that have findings. */
  private readonly withFindings = new Set<Part>();
  private readonly uses: ModuleUses;
  private readonly listeners: Listeners;
  private isDeprecated = false;

  constructor(
    private readonly module: Module,
    /** Whether to look for what is unused. */
    readonly findsUnused: boolean,
    /** The names that `{$IF}` has asked about. */
    asked: ReadonlySet<NameKey>,
  ) {
    this.uses = new ModuleUses(module, asked);
    this.listeners = listenersOf(WARNINGS.filter((warning) => findsUnused || !isAboutUnused(warning)));
  }

  /** Call when the declarations are forgotten. */
  letGo(): void {
    this.tail = undefined;
    this.inDeclarations = this.structures = [];
    this.uses.forgetDeclarations();
    this.staleBodies.clear();
  }

  /** Call when the declarations have been read again, with the test for a body whose verdict still holds. */
  keepOnly(survives: (body: Body) => boolean): void {
    for (const [slot, part] of this.parts) if (!part.isPortable || !survives(part.summary.body!)) this.drop(slot);
  }

  /** Takes in the checked declarations, if they are new. */
  follow(tail: Tail): void {
    if (tail === this.tail) return;
    this.tail = tail;
    this.walkDeclarations(tail);
    const byBody = new Map<Body | undefined, Part>();
    for (const part of this.parts.values()) byBody.set(part.summary.body, part);
    this.parts = new Map();
    for (const [slot, implementation] of tail.bodies) {
      const part = byBody.get(slot.current);
      if (part && moveTo(part, implementation?.declaration)) {
        this.parts.set(slot, part);
        byBody.delete(slot.current);
      } else this.staleBodies.add(slot);
    }
    for (const part of byBody.values()) this.include(part, -1);
  }

  /** Call when checked declarations have been amended, with the bodies whose verdicts that has overturned. */
  amend(tail: Tail, amendment: Amendment, stale: readonly BodySlot[]): void {
    const { removed, added, removedBodies, holder, isRemoved, isAdded } = amendment;
    if (tail !== this.tail) {
      const overturned = new Set(stale.map(({ current }) => current));
      return this.keepOnly((body) => !overturned.has(body));
    }
    const [old, fresh] = [this.newSummary(), this.newSummary()];
    fresh.allowsDeprecated = this.isDeprecated;
    const walk = new DeclarationWalk(fresh);
    removed.forEach(new DeclarationWalk(old).visit);
    added.forEach(walk.visit);
    if (holder) for (const hook of this.listeners.declaration) hook(fresh, holder);
    this.uses.include(old, -1);
    this.uses.include(fresh, 1);
    this.inDeclarations = [
      ...this.inDeclarations.filter(({ diagnostic }) => !isRemoved(diagnostic.span)),
      ...fresh.findings.filter(({ span }) => isAdded(span)).map((finding) => keep(finding, undefined)),
    ];
    this.structures = [...this.structures.filter(({ node }) => !isRemoved(node!)), ...walk.structures];
    this.listWhatMayBeUnused(tail);
    for (const slot of removedBodies) {
      this.staleBodies.delete(slot);
      this.drop(slot);
    }
    for (const slot of stale) this.staleBodies.add(slot);
  }

  /** Call when the body has been checked, with its diagnostics. */
  update(slot: BodySlot, diagnostics: readonly Diagnostic[] | undefined): void {
    this.staleBodies.delete(slot);
    this.drop(slot);
    const body = slot.current;
    const implementation = this.tail!.bodies.get(slot);
    const summary = this.newSummary(body);
    if (body.isDamaged || diagnostics?.some(isError)) summary.mentions = namesWrittenIn(body);
    else this.walk(body, implementation, summary);
    const findings = summary.findings.splice(0).map((finding) => keep(finding, implementation?.declaration));
    const isPortable = findings.every(
      ({ diagnostic: { span, related }, parameter }) =>
        !related && (parameter >= 0 || (fileOf(span) === fileOf(body) && startOf(span) >= startOf(body))),
    );
    const part = { summary, findings, isPortable };
    this.parts.set(slot, part);
    this.include(part, 1);
  }

  /** Complete when no body is stale. */
  diagnostics(): Diagnostic[] {
    const found: Diagnostic[] = [];
    for (const { findings } of [{ findings: this.inDeclarations }, ...this.withFindings])
      for (const finding of findings) if (this.stands(finding)) found.push(finding.diagnostic);
    return found.concat(...this.listeners.module.map((hook) => hook(this.uses)));
  }

  private get isProgram(): boolean {
    return this.module.syntax.head().moduleKind === 'program';
  }

  private newSummary(body?: Body): Summary {
    return new Summary(this.module, this.listeners, this.uses, this.findsUnused || this.isProgram, body);
  }

  private walkDeclarations(tail: Tail): void {
    const summary = this.newSummary();
    const walk = new DeclarationWalk(summary);
    walk.run(tail);
    this.isDeprecated = summary.allowsDeprecated;
    this.inDeclarations = summary.findings.map((finding) => keep(finding, undefined));
    this.structures = walk.structures;
    this.uses.include(summary, 1);
    this.listWhatMayBeUnused(tail);
  }

  private listWhatMayBeUnused(tail: Tail): void {
    // A slip outside the bodies may have swallowed any use.
    const isKnown = this.findsUnused && !this.module.syntax.diagnostics().some(isError);
    this.uses.confined = isKnown ? confinedSymbols(tail.scope, this.structures) : [];
    this.uses.units = isKnown ? listedUnits(this.module) : [];
  }

  private drop(slot: BodySlot): void {
    const part = this.parts.get(slot);
    if (part) this.include(part, -1);
    this.parts.delete(slot);
  }

  private include(part: Part, step: 1 | -1): void {
    this.uses.include(part.summary, step);
    if (step > 0 && part.findings.length > 0) this.withFindings.add(part);
    else this.withFindings.delete(part);
  }

  private walk(body: Body, implementation: Implementation | undefined, summary: Summary): void {
    summary.allowsDeprecated = this.isDeprecated || liesInDeprecated(implementation?.routine);
    const followed = this.isProgram && !implementation ? this.tail!.scope.symbols.filter(mustBeSet) : [];
    new BodyWalk(summary, body, implementation?.declaration).run(followed);
  }

  private stands({ unless }: Kept): boolean {
    if (!unless) return true;
    const { used, parts, key } = unless;
    return this.uses.partsUsing(used) <= parts && (key === undefined || !this.uses.mayBeNamed(key));
  }
}

/** Puts a body's part under a new reading of its header. False when it does not hold there. */
function moveTo({ summary, findings }: Part, header: RoutineDeclaration | undefined): boolean {
  if (!summary.holdsUnder(header)) return false;
  for (const finding of findings) {
    if (finding.parameter < 0) continue;
    const name = parametersOf(header).at(finding.parameter);
    if (!name) return false;
    finding.diagnostic = { ...finding.diagnostic, span: bare(name) };
  }
  return true;
}

/** Programs count on their arrays and records starting as zeros. */
function mustBeSet(symbol: PascalSymbol): boolean {
  if (symbol.kind !== 'variable' || symbol.declaration?.kind !== 'variables') return false;
  const { value, directives } = symbol.declaration;
  const { type } = symbol;
  const isWhole = type.kind === 'structure' ? type.flavor === 'class' : type.kind !== 'array' && type.kind !== 'string';
  return !value && directives.length === 0 && isWhole;
}
