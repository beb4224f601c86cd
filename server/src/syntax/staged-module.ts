import type { Diagnostic } from '../diagnostics/diagnostic';
import { LIMITS } from '../diagnostics/limits';
import type { SourceFile, TextChange } from '../text/source-file';
import type { Span } from '../text/span';
import { untouchedBy, type KeptItem } from './kept-items';
import { forgetTokens, tokensOf, type Damage } from './lexer/token-list';
import { bodiesUntouchedBy, bodyAt, nextWritten, type OutermostBody } from './outermost-body';
import type { CompilerDirective, EditEffect, Inclusion, MissingInclude, ParsedModule } from './parsed-module';
import type { Environment } from './preprocessor/preprocessor';
import type { Note } from './preprocessor/state';
import { declaredBefore, mayFollow, readHead, readTail, type HeadStage, type TailStage, type Watcher } from './stages';
import type { Declaration, ModuleHead, ModuleTail } from './tree';

type NoteValue<Kind> = Extract<Note, { kind: Kind }>['value'];

function valuesOf<Kind extends Note['kind']>(
  notes: readonly Note[],
  kind: Kind,
  values: NoteValue<Kind>[] = [],
): NoteValue<Kind>[] {
  for (const note of notes) if (note.kind === kind) values.push(note.value as NoteValue<Kind>);
  return values;
}

/** Recovery goes by indentation, so the tail's first line must be untouched too. */
function liesBefore({ follows }: TailStage, change: TextChange, damage: Damage): boolean {
  const start = follows.rest?.at;
  // What is deleted right after `implementation` leaves its damage at the start.
  if (!start || damage.end > start.base || change.start + change.inserted >= start.base) return false;
  return damage.end < start.file.lineStartAt(nextWritten(start.file, start.base));
}

export class StagedModule implements ParsedModule {
  private headStage: HeadStage | undefined;
  private tailStage: TailStage | undefined;
  /** The declarations of the last head that edits have left alone; undefined until an edit is expected. */
  private spareItems: readonly KeptItem[] | undefined;
  /** The last tail, for as long as only the head is edited. */
  private spareTail: TailStage | undefined;
  /** The bodies of the last tail by file, kept after it is stale for the next one to reuse. */
  private bodies = new Map<SourceFile, OutermostBody[]>();
  /** The declarations of the last tail, kept with those. */
  private declarations: readonly Declaration[] = [];
  /** How often each file is read in the stages parsed so far, and its version then. */
  private readings = new Map<SourceFile, { count: number; version: number }>();
  private readonly collected = new Map<Note['kind'], unknown[]>();
  /** The same for the last tail alone, which outlives edits in the head. */
  private readonly tailValues = new Map<Note['kind'], unknown[]>();
  private outerDiagnostics: readonly Diagnostic[] = [];
  /** The notes of the stage being read: answering an `{$IF}` may need a `{$unitpath}` among them. */
  private unfinished: readonly Note[] | undefined;
  private readonly watch: Watcher = (notes) => (this.unfinished = notes);

  constructor(
    readonly file: SourceFile,
    private readonly environment: Environment,
    private readonly onRead?: (stage: 'head' | 'tail') => void,
  ) {}

  get askedAboutDeclarations(): boolean {
    return this.collect('question').length > 0;
  }

  head(): ModuleHead {
    return this.firstStage().head;
  }

  tail(): ModuleTail {
    const kept = this.keptTail();
    if (kept) return kept;
    const stage = readTail(
      this.firstStage(),
      this.environment,
      (file, offset) => this.spareAt(file, offset),
      this.watch,
      this.spareItems && { bodies: this.spareIn(this.file), declarations: this.declarations },
    );
    this.declarations = stage.tail.declarations;
    this.tailValues.clear();
    this.bodies = new Map();
    for (const body of stage.bodies) {
      const { file } = body.entry.frame;
      if (!this.bodies.get(file)?.push(body)) this.bodies.set(file, [body]);
    }
    this.adopt(stage);
    this.onRead?.('tail');
    return stage.tail;
  }

  keptTail(): ModuleTail | undefined {
    if (this.tailStage) return this.tailStage.tail;
    const { spareTail } = this;
    if (!spareTail || this.valuesIn(spareTail, 'question').length > 0) return undefined;
    return mayFollow(spareTail, this.firstStage()) ? this.adopt(spareTail) : undefined;
  }

  diagnostics(): readonly Diagnostic[] {
    return this.outerDiagnostics;
  }

  inclusions(): readonly Inclusion[] {
    return this.collect('inclusion');
  }

  missingIncludes(stage: 'head' | 'tail'): readonly MissingInclude[] {
    if (stage === 'tail') this.tail();
    return valuesOf((stage === 'head' ? this.firstStage() : this.tailStage)?.notes ?? [], 'missingInclude');
  }

  inactiveSpans(): readonly Span[] {
    return this.collect('inactive');
  }

  directives(): readonly CompilerDirective[] {
    const known = this.collect('directive');
    return this.unfinished ? [...known, ...valuesOf(this.unfinished, 'directive')] : known;
  }

  expectEdits(): void {
    this.spareItems ??= [];
  }

  applyEdit(file: SourceFile, change: TextChange): EditEffect {
    const reading = this.readings.get(file);
    const isNext = reading?.version === file.version - 1 && file.length <= LIMITS.fileCharacters;
    const lastTail = this.tailStage ?? this.spareTail;
    this.spareTail = undefined;
    if (!isNext) {
      this.bodies.delete(file);
      this.spareItems = undefined;
      return this.invalidate(this.headReads(file) || !this.headStage ? 'head' : 'tail');
    }
    reading.version++;
    const { damage } = tokensOf(file);
    const isInHead = this.touchesHead(file, Math.min(damage.start, change.start));
    if (isInHead && file === this.file) this.spareItems = untouchedBy(this.spareItems ?? [], damage);
    const slot = isInHead || reading.count > 1 ? undefined : this.reparseBody(file, damage);
    if (slot) return { scope: 'body', slot };

    if (isInHead && file === this.file && reading.count === 1 && lastTail && liesBefore(lastTail, change, damage)) {
      this.spareTail = lastTail;
      return this.invalidate('head');
    }
    this.bodies.set(file, reading.count > 1 ? [] : bodiesUntouchedBy(this.bodies.get(file) ?? [], damage));
    return this.invalidate(isInHead ? 'head' : 'tail');
  }

  release(): void {
    forgetTokens(this.file);
    for (const { file } of valuesOf(this.tailStage?.notes ?? [], 'inclusion')) forgetTokens(file);
    this.discard('tail');
  }

  discard(stage: 'tail' | 'head'): void {
    this.bodies = new Map();
    this.declarations = [];
    this.spareTail = this.spareItems = undefined;
    this.tailValues.clear();
    this.invalidate(stage);
  }

  private firstStage(): HeadStage {
    if (!this.headStage) {
      this.headStage = readHead(this.file, this.environment, this.watch, this.spareItems);
      this.spareItems &&= this.headStage.items;
      this.summarize();
      this.onRead?.('head');
    }
    return this.headStage;
  }

  private adopt(stage: TailStage): ModuleTail {
    stage.follows = this.firstStage();
    this.tailStage = stage;
    this.spareTail = undefined;
    this.summarize();
    return stage.tail;
  }

  private spareIn(file: SourceFile): readonly OutermostBody[] {
    return (this.readings.get(file)?.version === file.version && this.bodies.get(file)) || [];
  }

  private spareAt(file: SourceFile, offset: number): OutermostBody | undefined {
    const body = bodyAt(this.spareIn(file), offset);
    return body?.entry.at.base === offset ? body : undefined;
  }

  private headReads(file: SourceFile): boolean {
    const notes = this.headStage?.notes ?? [];
    return file === this.file || notes.some((note) => note.kind === 'inclusion' && note.value.file === file);
  }

  private touchesHead(file: SourceFile, offset: number): boolean {
    const stage = this.headStage;
    if (!stage || stage.isEntangled) return true;
    if (file !== this.file) return !stage.reach || this.headReads(file);
    return !stage.reach || offset <= stage.reach.base + 1 || this.readings.get(file)?.count !== 1;
  }

  private reparseBody(file: SourceFile, damage: Damage): OutermostBody | undefined {
    if (!this.tailStage || this.tailStage.isEntangled) return undefined;
    const body = bodyAt(this.bodies.get(file) ?? [], damage.start);
    const before = body?.reading.notes ?? [];
    if (!body?.reparse(this.environment, damage, declaredBefore(body, this.tailStage))) return undefined;
    const changed = [...before, ...body.reading.notes];
    for (const { kind } of changed) for (const cache of [this.collected, this.tailValues]) cache.delete(kind);
    if (changed.some(({ kind }) => kind === 'inclusion')) this.countReadings();
    return body;
  }

  private invalidate(scope: 'tail' | 'head'): EditEffect {
    if (this.tailStage?.isEntangled) this.bodies = new Map();
    this.tailStage = undefined;
    if (scope === 'head') this.headStage = undefined;
    this.summarize();
    return { scope };
  }

  private summarize(): void {
    this.unfinished = undefined;
    this.collected.clear();
    this.outerDiagnostics = [...(this.headStage?.diagnostics ?? []), ...(this.tailStage?.diagnostics ?? [])];
    // Spare bodies need their files' edits followed until the next tail is read.
    if (this.tailStage || this.bodies.size === 0) this.countReadings();
  }

  private countReadings(): void {
    this.readings = new Map();
    for (const { file } of [this, ...this.inclusions()]) {
      this.readings.set(file, { count: (this.readings.get(file)?.count ?? 0) + 1, version: file.version });
    }
  }

  private collect<Kind extends Note['kind']>(kind: Kind): readonly NoteValue<Kind>[] {
    const known = this.collected.get(kind);
    if (known) return known as NoteValue<Kind>[];
    const inTail = this.tailStage ? this.valuesIn(this.tailStage, kind) : [];
    const values = valuesOf(this.headStage?.notes ?? [], kind).concat(inTail);
    this.collected.set(kind, values);
    return values;
  }

  private valuesIn<Kind extends Note['kind']>({ notes, bodies }: TailStage, kind: Kind): readonly NoteValue<Kind>[] {
    const known = this.tailValues.get(kind);
    if (known) return known as NoteValue<Kind>[];
    const values = valuesOf(notes, kind);
    for (const { reading } of bodies) if (reading.notes.length > 0) valuesOf(reading.notes, kind, values);
    this.tailValues.set(kind, values);
    return values;
  }
}
