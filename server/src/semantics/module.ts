import { preprocessor } from '../diagnostics/catalogue/preprocessor';
import { type Diagnostic, severityOf } from '../diagnostics/diagnostic';
import type { CompileOptions } from '../syntax/dialect';
import { parseModule } from '../syntax/parse-module';
import type { EditEffect, ParsedModule } from '../syntax/parsed-module';
import type { BodySlot } from '../syntax/tree';
import type { SourceFile, TextChange } from '../text/source-file';
import { endOf, fileOf, type Span, startOf } from '../text/span';
import { Conditions } from './conditions';
import { firstReports } from './first-reports';
import { Context } from './model/context';
import type { Scope } from './model/scope';
import { type Specialized, Stage } from './model/stage';
import type { ModuleHost } from './module-host';
import { Head, Tail } from './module-parts';
import { RESOLVER, RULES } from './resolver';
import { checkSpecializations } from './specializations';
import { checkMainBlock, checkRoutineBody } from './statements/bodies';
import { Review } from './warnings/review';
import { dialectOf } from '../syntax/dialects/table';
import type { Extension } from './model/extension';
import { extensionOf } from './extensions';

interface Focus {
  readonly file: SourceFile;
  readonly offset: number;
}

/** Looking for warnings in a body takes far less time than checking it. */
const BODIES_PER_PAUSE = 16;

/** The meaning of one unit or program. Nothing is parsed or resolved until it is asked for. */
export class Module {
  readonly syntax: ParsedModule;
  readonly resolver = RESOLVER;
  readonly rules = RULES;
  readonly extension: Extension | undefined;
  /** Set once a helper has been bound here, so that lookups in other modules need not search for any. */
  declaresHelpers = false;
  private readonly conditions = new Conditions(this);
  private currentHead: Head | undefined = undefined;
  private currentTail: Tail | undefined = undefined;
  private currentReview: Review | undefined = undefined;
  private isReadingHead = false;
  private readonly staleBodies = new Set<BodySlot>();
  /** Only the bodies that have diagnostics. */
  private readonly bodyDiagnostics = new Map<BodySlot, readonly Diagnostic[]>();
  /** Only the bodies that specialise generics. */
  private readonly bodySpecialized = new Map<BodySlot, readonly Specialized[]>();
  private readonly coverage = { expressions: 0, unknown: 0 };

  constructor(
    readonly file: SourceFile,
    readonly options: CompileOptions,
    readonly host: ModuleHost,
  ) {
    this.extension = extensionOf(dialectOf(options));
    this.syntax = parseModule(file, options, host, this.conditions);
  }

  head(): Head {
    if (this.currentHead) return this.currentHead;
    this.isReadingHead = true;
    try {
      return (this.currentHead = new Head(this, this.syntax.head()));
    } finally {
      this.isReadingHead = false;
    }
  }

  tail(): Tail {
    if (this.currentTail) return this.currentTail;
    const tail = (this.currentTail = new Tail(this.head(), this.syntax.tail()));
    for (const slot of tail.bodies.keys()) this.staleBodies.add(slot);
    return tail;
  }

  /** What other units see; undefined while an `{$IF}` in this unit's own head is asking them. */
  exports(): Scope | undefined {
    return this.isReadingHead ? undefined : this.head().scope;
  }

  /** The includes outside the bodies that were not found, as far as the text has been parsed. */
  missingIncludes(): readonly { readonly span: Span; readonly name: string }[] {
    const missing = this.syntax.diagnostics().filter(({ message }) => message === preprocessor.includeMissing);
    return missing.map(({ span, args }) => ({ span, name: String(args[0]) }));
  }

  /** The units loaded so far for the head and for the tail, implicit ones such as System included. */
  dependencies(stage: 'head' | 'tail'): readonly Module[] {
    return (stage === 'head' ? this.currentHead : this.currentTail)?.stage.units.modules ?? [];
  }

  /** Call after each change to the main file or an include. On `head`, invalidate the modules that depend on this one. */
  applyEdit(file: SourceFile, change: TextChange): EditEffect['scope'] {
    const effect = this.syntax.applyEdit(file, change);
    if (effect.scope !== 'body') this.forget(effect.scope);
    else if (this.currentTail) {
      this.staleBodies.add(effect.slot);
      this.currentReview?.staleBodies.add(effect.slot);
    }
    return effect.scope;
  }

  /** Forgets the meaning of the tail, or of all, because a unit that it uses changed. */
  invalidate(stage: 'head' | 'tail'): void {
    if (this.syntax.askedAboutDeclarations) this.syntax.discard(stage);
    this.forget(stage);
  }

  /** Frees the tail's tree and meaning, keeping what other units see. */
  release(): void {
    this.syntax.discard('tail');
    this.forget('tail');
  }

  /** Checks what is stale, yielding between bodies, those nearest `focus` first. Drop the generator to cancel. */
  *check(focus?: Focus): Generator<void, void> {
    // An edit may come at any yield, so each step asks again what is current.
    for (this.checkDeclarations(); this.staleBodies.size; this.checkDeclarations()) {
      const slots = [...this.staleBodies];
      if (focus && slots.length > 1) slots.sort((a, b) => distance(a, focus) - distance(b, focus));
      for (const slot of slots) {
        if (!this.staleBodies.has(slot)) continue;
        this.checkBody(slot);
        if (this.staleBodies.size) yield;
      }
    }
  }

  /** Checks all that lies outside the bodies. */
  checkDeclarations(): Tail {
    this.head().check();
    const tail = this.tail();
    tail.check();
    return tail;
  }

  /** Checks one outermost body if it is stale, or again for an observer that wants to see its scopes. */
  checkBody(slot: BodySlot, observer?: Stage['observer']): void {
    const tail = this.checkDeclarations();
    if (!this.staleBodies.delete(slot) && !observer) return;
    const stage = new Stage(this, tail.stage.units);
    stage.observer = observer;
    const implementation = tail.bodies.get(slot);
    if (implementation) checkRoutineBody(stage, implementation, slot.current);
    else checkMainBlock(stage, new Context(tail.scope), slot.current);
    stage.runDeferred();
    this.coverage.expressions += stage.expressions;
    this.coverage.unknown += stage.unknownExpressions;
    const diagnostics = [...slot.diagnostics, ...firstReports(stage.diagnostics, slot.diagnostics)];
    if (diagnostics.length) this.bodyDiagnostics.set(slot, diagnostics);
    else this.bodyDiagnostics.delete(slot);
    if (stage.specialized.length) this.bodySpecialized.set(slot, stage.specialized);
    else this.bodySpecialized.delete(slot);
  }

  /** Syntax and semantic diagnostics of the main file and its includes, in no order; complete once `check` has ended. */
  diagnostics(): Diagnostic[] {
    const tail = this.checkDeclarations();
    const outside = this.syntax.diagnostics();
    const isError = (diagnostic: Diagnostic): boolean => severityOf(diagnostic) === 'error';
    const isBroken =
      outside.some(isError) ||
      [...this.bodyDiagnostics.keys()].some((slot) => slot.diagnostics.length > 0 && slot.current.isDamaged);
    const declared = firstReports([...this.head().stage.diagnostics, ...tail.stage.diagnostics], outside);
    // An include that was not found may hold the bodies.
    const missingBodies = isBroken || this.missingIncludes().length ? [] : tail.missingBodies;
    const specialized = [
      this.head().stage.specialized,
      tail.stage.specialized,
      ...this.bodySpecialized.values(),
    ].flat();
    specialized.sort((a, b) => startOf(a.use) - startOf(b.use));
    const inGenerics = checkSpecializations(this, specialized);
    return [outside, declared, missingBodies, ...this.bodyDiagnostics.values(), inGenerics].flat();
  }

  /** The warnings and hints, checking what is stale. Without `findsUnused` it saves the search for what is unused. */
  *warnings(findsUnused: boolean): Generator<void, Diagnostic[]> {
    for (;;) {
      if (this.currentReview?.findsUnused !== findsUnused)
        this.currentReview = new Review(this, this.checkDeclarations(), findsUnused, this.conditions.asked);
      const review = this.currentReview;
      for (const slot of review.staleBodies) {
        this.checkBody(slot);
        review.update(slot, this.bodyDiagnostics.get(slot));
        if (review.staleBodies.size % BODIES_PER_PAUSE === BODIES_PER_PAUSE - 1) yield;
        if (review !== this.currentReview) break;
      }
      if (review === this.currentReview) return review.diagnostics();
    }
  }

  /** How many expressions were checked, and how many of them have the type Unknown. */
  typeCoverage(): { expressions: number; unknown: number } {
    const stages = [this.head().stage, this.tail().stage];
    return stages.reduce(
      (sum, stage) => ({
        expressions: sum.expressions + stage.expressions,
        unknown: sum.unknown + stage.unknownExpressions,
      }),
      this.coverage,
    );
  }

  private forget(stage: 'head' | 'tail'): void {
    if (stage === 'head') this.currentHead = undefined;
    this.currentTail = this.currentReview = undefined;
    this.conditions.forget();
    this.staleBodies.clear();
    this.bodyDiagnostics.clear();
    this.bodySpecialized.clear();
    this.coverage.expressions = this.coverage.unknown = 0;
  }
}

function distance({ current }: BodySlot, { file, offset }: Focus): number {
  return fileOf(current) === file
    ? Math.max(0, startOf(current) - offset, offset - endOf(current))
    : Number.MAX_SAFE_INTEGER;
}
