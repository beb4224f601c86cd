import { type Diagnostic, severityOf } from '../diagnostics/diagnostic';
import type { CompileOptions } from '../syntax/dialect';
import { dialectOf } from '../syntax/dialects/table';
import { parseModule } from '../syntax/parse-module';
import type { EditEffect, MissingInclude, ParsedModule } from '../syntax/parsed-module';
import type { BodySlot } from '../syntax/tree';
import type { SourceFile, TextChange } from '../text/source-file';
import { startOf } from '../text/span';
import { CheckedBodies, type Focus, nearestFirst } from './checked-bodies';
import { Conditions } from './conditions';
import { extensionOf } from './extensions';
import { firstReports } from './first-reports';
import { readHead } from './head-reader';
import type { Amendment } from './model/amendment';
import type { Extension } from './model/extension';
import type { Scope } from './model/scope';
import type { Stage } from './model/stage';
import type { ModuleHost } from './module-host';
import { Head, Tail } from './module-parts';
import { amendHead, amendTail } from './recheck/amendment';
import { HeadHistory } from './recheck/head-history';
import { outlineOf } from './recheck/outline';
import { Past } from './recheck/past';
import { RESOLVER, RULES } from './resolver';
import { checkSpecializations } from './specializations';
import { Review } from './warnings/review';

/** Looking for warnings in a body takes far less time than checking it. */
const BODIES_PER_PAUSE = 16;

declare module './model/unit' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- every unit is a module
  interface Unit extends Module {}
}

/** The meaning of one unit or program. Nothing is parsed or resolved until it is asked for. */
export class Module {
  readonly syntax: ParsedModule;
  readonly resolver = RESOLVER;
  readonly rules = RULES;
  readonly extension: Extension | undefined;
  readonly history = new HeadHistory();
  /** Set once a helper has been bound here, so that lookups in other modules need not search for any. */
  declaresHelpers = false;
  private readonly conditions = new Conditions(this);
  private currentHead: Head | undefined = undefined;
  private bodies: CheckedBodies | undefined = undefined;
  /** The bodies from before an edit outside them, whose declarations may need no more than an amendment. */
  private amendable: CheckedBodies | undefined = undefined;
  private past: Past | undefined = undefined;
  private review: Review | undefined = undefined;
  private isReadingHead = false;

  constructor(
    readonly file: SourceFile,
    readonly options: CompileOptions,
    readonly host: ModuleHost,
  ) {
    this.extension = extensionOf(dialectOf(options));
    this.syntax = parseModule(file, options, host, this.conditions, (stage) => {
      // An amendment puts old nodes into the new tree, and nobody must hold those that they replace.
      if (!this.amendable || this.isReadingHead) return;
      if (stage === 'head') this.head();
      else this.amendTail(this.amendable);
    });
  }

  head(): Head {
    if (!this.currentHead) readHead(this.makeHead);
    return this.currentHead!;
  }

  tail(): Tail {
    return this.checkedBodies().tail;
  }

  /** What other units see; undefined while an `{$IF}` in this unit's own head is asking them. */
  exports(): Scope | undefined {
    return this.isReadingHead ? undefined : this.head().scope;
  }

  /** The includes outside the bodies that were not found. */
  missingIncludes(): readonly MissingInclude[] {
    return [...this.syntax.missingIncludes('head'), ...this.syntax.missingIncludes('tail')];
  }

  /** The units loaded so far for the head and for the tail, implicit ones such as System included. */
  dependencies(stage: 'head' | 'tail'): readonly Module[] {
    const tail = (this.bodies ?? this.amendable)?.tail;
    return (stage === 'head' ? (this.currentHead ?? tail?.head) : tail)?.stage.units.modules ?? [];
  }

  /** Call after each change to the main file or an include. On `head`, invalidate the modules that depend on this one. */
  applyEdit(file: SourceFile, change: TextChange): EditEffect['scope'] {
    const effect = this.syntax.applyEdit(file, change);
    if (effect.scope === 'body') {
      this.bodies?.forget(effect.slot);
      this.review?.staleBodies.add(effect.slot);
    } else {
      const bodies = this.bodies ?? this.amendable;
      this.forget(effect.scope, 'text');
      if (this.past && bodies?.tail.isChecked) this.amendable = bodies;
      this.past?.noteEdit(file, change.start);
    }
    return effect.scope;
  }

  /** Forgets the meaning of the tail, or of all, because a unit that it uses changed. */
  invalidate(stage: 'head' | 'tail'): void {
    const isParseStale = this.syntax.askedAboutDeclarations;
    this.forget(stage, isParseStale ? 'text' : 'meaning');
    this.review?.letGo();
    if (isParseStale) this.syntax.discard(stage);
  }

  /** Frees the tail's tree and meaning, keeping what other units see. */
  release(): void {
    this.syntax.release();
    this.bodies = this.amendable = this.past = this.review = undefined;
    this.conditions.forget();
  }

  /** Checks the bodies that have no verdict, those nearest `focus` first, yielding between them. Drop it to cancel. */
  findErrors(focus?: Focus): Generator<void, void> {
    return this.checkEach(
      ({ stale }) => nearestFirst([...stale], focus),
      (bodies, slot) => bodies.stale.has(slot),
    );
  }

  /** The same for all whose nodes lack their symbols and types, as do those of a body whose verdict was kept. */
  check(focus?: Focus): Generator<void, void> {
    const isDue = (bodies: CheckedBodies, slot: BodySlot): boolean => !bodies.isAnnotated(slot);
    return this.checkEach(
      (bodies) =>
        nearestFirst(
          [...bodies.tail.bodies.keys()].filter((slot) => isDue(bodies, slot)),
          focus,
        ),
      isDue,
    );
  }

  /** Checks all that lies outside the bodies. */
  checkDeclarations(): Tail {
    this.head().check();
    const tail = this.tail();
    tail.check();
    return tail;
  }

  /** Makes sure that an outermost body is checked and annotated. An observer has it checked again, to see its scopes. */
  checkBody(slot: BodySlot, observer?: Stage['observer']): void {
    this.checkDeclarations();
    const bodies = this.checkedBodies();
    if (observer || !bodies.isAnnotated(slot)) bodies.check(slot, observer);
  }

  /** Syntax and semantic diagnostics of the main file and its includes, in no order; complete after `findErrors`. */
  diagnostics(): Diagnostic[] {
    const tail = this.checkDeclarations();
    const bodies = this.checkedBodies();
    const stages = [this.head().stage, tail.stage];
    const outside = this.syntax.diagnostics();
    const declared = firstReports(
      stages.flatMap(({ diagnostics }) => diagnostics),
      outside,
    );
    // A syntax error may have swallowed a body, and an include that was not found may hold it.
    const mayHideBodies =
      outside.some((diagnostic) => severityOf(diagnostic) === 'error') ||
      bodies.hasDamage ||
      this.missingIncludes().length > 0;
    const specialized = [...stages.flatMap((stage) => stage.specialized), ...bodies.specialized()];
    const inGenerics = checkSpecializations(
      this,
      specialized.sort((a, b) => startOf(a.use) - startOf(b.use)),
    );
    return [outside, declared, mayHideBodies ? [] : tail.missingBodies, bodies.diagnostics(), inGenerics].flat();
  }

  /** The warnings and hints, checking what is stale. Without `findsUnused` it saves the search for what is unused. */
  *warnings(findsUnused: boolean): Generator<void, Diagnostic[]> {
    // An edit may come at any yield, so each step asks again what is current.
    for (let count = 1; ; count++) {
      const review = this.currentReview(findsUnused);
      const [slot] = review.staleBodies;
      if (!slot) return review.diagnostics();
      this.checkBody(slot);
      review.update(slot, this.checkedBodies().diagnosticsOf(slot));
      if (count % BODIES_PER_PAUSE === 0) yield;
    }
  }

  /** How many expressions were checked, and how many of them have the type Unknown. */
  typeCoverage(): { expressions: number; unknown: number } {
    return [this.head().stage, this.tail().stage].reduce(
      (sum, stage) => ({
        expressions: sum.expressions + stage.expressions,
        unknown: sum.unknown + stage.unknownExpressions,
      }),
      this.checkedBodies().coverage,
    );
  }

  private readonly makeHead = (): void => {
    this.isReadingHead = true;
    try {
      const node = this.syntax.head();
      if (!this.amendable) this.currentHead ??= new Head(this, node);
    } finally {
      this.isReadingHead = false;
    }
    if (!this.currentHead && !this.amendHead(this.amendable!)) this.makeHead();
  };

  private amendHead(bodies: CheckedBodies): boolean {
    const { tail } = bodies;
    this.amendable = undefined;
    if (this.syntax.keptTail() !== tail.node) return false;
    this.currentHead = tail.head;
    if (!this.amend(bodies, () => amendHead(tail, this.syntax.head()))) this.currentHead = undefined;
    return this.currentHead !== undefined;
  }

  private amendTail(bodies: CheckedBodies): void {
    this.amendable = undefined;
    if (!this.syntax.askedAboutDeclarations) this.amend(bodies, () => amendTail(bodies.tail, this.syntax.tail()));
  }

  private amend(bodies: CheckedBodies, make: () => Amendment | undefined): boolean {
    const { tail } = bodies;
    if (tail.stage.units.isSystem(this) || tail.lacksInclude || this.missingIncludes().length) return false;
    this.bodies = bodies;
    const amendment = make();
    if (!amendment) {
      this.bodies = undefined;
      return false;
    }
    const stale = bodies.amend({ ...amendment, names: new Map([...amendment.names, ...this.past!.edited]) });
    this.review?.amend(tail, amendment, stale);
    this.past = undefined;
    return true;
  }

  private checkedBodies(): CheckedBodies {
    const head = this.head();
    // Reading it may amend the last ones.
    const node = this.syntax.tail();
    if (this.bodies) return this.bodies;
    this.review?.letGo();
    const tail = new Tail(head, node);
    const survivors = this.past?.survivors(head, tail);
    this.past = undefined;
    this.review?.keepOnly((body) => survivors?.has(body) ?? false);
    return (this.bodies = new CheckedBodies(tail, survivors));
  }

  private currentReview(findsUnused: boolean): Review {
    const tail = this.checkDeclarations();
    if (this.review?.findsUnused !== findsUnused) this.review = new Review(this, findsUnused, this.conditions.asked);
    this.review.follow(tail);
    return this.review;
  }

  private *checkEach(
    list: (bodies: CheckedBodies) => readonly BodySlot[],
    isDue: (bodies: CheckedBodies, slot: BodySlot) => boolean,
  ): Generator<void, void> {
    // An edit may come at any yield, so each step asks again what is current.
    for (;;) {
      this.checkDeclarations();
      const bodies = this.checkedBodies();
      const slots = list(bodies);
      if (slots.length === 0) return;
      for (const slot of slots) {
        if (bodies !== this.bodies) break;
        if (!isDue(bodies, slot)) continue;
        bodies.check(slot);
        if (slots.length > 1) yield;
      }
    }
  }

  private forget(stage: 'head' | 'tail', what: 'text' | 'meaning'): void {
    const { currentHead: head, bodies } = this;
    // A unit that is only used keeps no outline, and an extension's declarations may take their types from bodies.
    const hasOutline = head?.isChecked === true && !this.extension;
    if (hasOutline && bodies) this.past = new Past(head, bodies.tail, bodies.since, bodies.verdicts);
    this.bodies = this.amendable = undefined;
    this.conditions.forget();
    if (stage === 'tail') return;
    this.currentHead = undefined;
    if (head) this.history.add(head.stage.units.modules);
    if (what === 'text') this.history.keepOutline(hasOutline ? outlineOf(head.node) : 'lost');
  }
}
