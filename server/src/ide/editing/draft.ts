import { type Diagnostic, severityOf } from '../../diagnostics/diagnostic';
import { symbolOf } from '../../semantics/annotations';
import type { PascalSymbol } from '../../semantics/model/symbols';
import { Module } from '../../semantics/module';
import type { ModuleHost } from '../../semantics/module-host';
import type { BodySlot, Name, Node } from '../../syntax/tree';
import { forEachChild, rootsOf } from '../../syntax/walk';
import { countWhile } from '../../text/chunked-text';
import { applyEdits } from '../../text/edits';
import { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, startOf, type TextEdit } from '../../text/span';
import type { Work } from '../language';
import { editsByFile } from './change';

/** Up to this many characters, checking a module again takes no time that a user would notice. */
const SMALL = 60_000;

export const isSmall = (module: Module): boolean => module.file.length <= SMALL;

const isError = (diagnostic: Diagnostic): boolean => severityOf(diagnostic) === 'error';

/** The first of `after` that is one more of its code than `before` has. Places are not compared, since code moves. */
export function firstNewError(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic | undefined {
  const count = (all: readonly Diagnostic[], code: string): number =>
    all.filter((other) => isError(other) && other.message.code === code).length;
  const grown = after.filter((it) => isError(it) && count(after, it.message.code) > count(before, it.message.code));
  const isKnown = ({ message, args }: Diagnostic): boolean =>
    before.some((other) => other.message === message && String(other.args) === String(args));
  return grown.find((error) => !isKnown(error)) ?? grown[0];
}

class ChangedFile {
  readonly copy: SourceFile;
  /** For each edit, how much longer the file is after it and those before it. */
  private readonly growths: number[];

  constructor(
    file: SourceFile,
    private readonly edits: readonly TextEdit[],
  ) {
    this.copy = new SourceFile(file.path, applyEdits(file.text, edits));
    let sum = 0;
    this.growths = edits.map(({ span, text }) => (sum += text.length - (endOf(span) - startOf(span))));
  }

  /** Where the text starts after the edits; undefined when one of them replaces some of it. */
  newStart(span: Span): number | undefined {
    const { edits } = this;
    const passed = countWhile(edits.length, (index) => endOf(edits[index].span) <= startOf(span));
    const isReplaced = passed < edits.length && startOf(edits[passed].span) < endOf(span);
    return isReplaced ? undefined : startOf(span) + (this.growths[passed - 1] ?? 0);
  }

  /** The lines of each edit, as a stretch of the copy. */
  written(): [start: number, end: number][] {
    return this.edits.map(({ span, text }, index) => {
      const start = startOf(span) + (this.growths[index - 1] ?? 0);
      const { copy } = this;
      return [
        copy.lineStartAt(start),
        copy.offsetAt({ line: copy.positionAt(start + text.length).line, character: Infinity }),
      ];
    });
  }
}

/**
 * A module as it would be after a change, so that the checker itself says what the change does. It shares the units
 * that the real module uses. Of a large module, only the bodies that the change touches are checked.
 */
export class Draft {
  private readonly files = new Map<SourceFile, ChangedFile>();
  private readonly module: Module;

  /** `edits` are those of a `Change`. */
  constructor(
    private readonly real: Module,
    private readonly edits: readonly TextEdit[],
    private readonly checksAll = isSmall(real),
  ) {
    for (const [file, own] of editsByFile(edits)) this.files.set(file, new ChangedFile(file, own));
    if (!this.files.has(real.file)) this.files.set(real.file, new ChangedFile(real.file, []));
    this.module = new Module(this.files.get(real.file)!.copy, real.options, this.host());
  }

  /** Whether all the edits lie in the module or its includes. */
  static canHold({ file, syntax }: Module, edits: readonly TextEdit[]): boolean {
    const own = new Set([file, ...syntax.inclusions().map((inclusion) => inclusion.file)]);
    return edits.every(({ span }) => own.has(fileOf(span)));
  }

  /** The checker's findings in what is checked, without the change and with it. */
  *diagnostics(): Work<{ before: Diagnostic[]; after: Diagnostic[] }> {
    const touchesOld = (span: Span): boolean =>
      this.edits.some(
        (edit) => fileOf(edit.span) === fileOf(span) && meets(span, startOf(edit.span), endOf(edit.span)),
      );
    const after = yield* this.findingsIn(this.module, (span) => this.isWritten(span));
    const before = yield* this.findingsIn(this.real, touchesOld);
    if (this.edits.length === 0 || !firstNewError(before, after) || !this.isUsedByItsUnits()) return { before, after };
    // Those units see the real module's types, which are not the draft's. An unchanged draft has the same false errors.
    const unchanged = new Draft(this.real, [], true).module;
    return { before: yield* this.findingsIn(unchanged, () => true), after };
  }

  /** Whether a span of the draft touches a line that the change wrote on. */
  isWritten(span: Span): boolean {
    const changed = [...this.files.values()].find(({ copy }) => copy === fileOf(span));
    return changed?.written().some(([start, end]) => meets(span, start, end)) ?? false;
  }

  /** The first name that the change leaves in place but gives another meaning. Call it after `diagnostics`. */
  reboundName(): Name | undefined {
    const after = this.namesByPlace(this.module);
    for (const [place, name] of this.namesByPlace(this.real)) {
      const other = after.get(place);
      const [old, now] = [symbolOf(name), other && symbolOf(other)];
      if (!old || !now) continue;
      const meaning = this.meaningOf(old);
      if (meaning !== undefined && meaning !== this.meaningOf(now)) return name;
    }
    return undefined;
  }

  private *findingsIn(module: Module, isTouched: (span: Span) => boolean): Work<Diagnostic[]> {
    const skipped: BodySlot[] = [];
    for (const slot of [...module.checkDeclarations().bodies.keys()]) {
      if (this.checksAll || isTouched(slot.current)) yield module.checkBody(slot);
      else skipped.push(slot);
    }
    const isSkipped = ({ span }: Diagnostic): boolean =>
      skipped.some(({ current }) => fileOf(current) === fileOf(span) && meets(current, startOf(span), endOf(span)));
    return module.diagnostics().filter((diagnostic) => !isSkipped(diagnostic));
  }

  private isUsedByItsUnits(): boolean {
    const reached = new Set(this.real.dependencies('tail'));
    for (const unit of reached) for (const used of unit.dependencies('head')) reached.add(used);
    return reached.has(this.real);
  }

  /** A place in the changed texts, for a span of either the real module or the draft. */
  private placeOf(span: Span): string | undefined {
    const changed = this.files.get(fileOf(span));
    const start = changed ? changed.newStart(span) : startOf(span);
    return start === undefined ? undefined : `${fileOf(span).path}:${start}`;
  }

  /** Undefined for a symbol whose declaration the change rewrites. */
  private meaningOf({ name, text, kind }: PascalSymbol): string | undefined {
    return name && kind !== 'unit' ? this.placeOf(name) : text.toLowerCase();
  }

  private namesByPlace({ syntax }: Module): Map<string, Name> {
    const names = new Map<string, Name>();
    const visit = (node: Node): void => {
      if (node.kind !== 'name') return forEachChild(node, visit);
      const place = symbolOf(node) && !node.origin.fromMacro ? this.placeOf(node) : undefined;
      if (place) names.set(place, node);
    };
    rootsOf(syntax.head(), syntax.tail()).forEach(visit);
    return names;
  }

  /** The real module's host, but for giving the changed text of an include. */
  private host(): ModuleHost {
    const { host } = this.real;
    const findInclude: ModuleHost['findInclude'] = (...args) => {
      const found = host.findInclude(...args);
      return (found instanceof SourceFile && this.files.get(found)?.copy) || found;
    };
    return new Proxy(host, {
      get(_, key: keyof ModuleHost): unknown {
        const member: unknown = host[key];
        if (key === 'findInclude') return findInclude;
        return typeof member === 'function' ? member.bind(host) : member;
      },
    });
  }
}

const meets = (span: Span, start: number, end: number): boolean => startOf(span) <= end && start <= endOf(span);
