import type { Argument, Diagnostic, Message } from '../../diagnostics/diagnostic';
import type { NameKey } from '../../syntax/names';
import type { Name, RoutineDeclaration } from '../../syntax/tree';
import type { Span } from '../../text/span';
import type { Module } from '../module';
import { deprecationWarning } from './deprecation';
import type { Usage } from './usage';

/**
 * What is counted over a module: the declaring name of a symbol that only this module can use, a used unit, or the
 * header of a routine that is taken as a value.
 */
export type Used = Name | Module | RoutineDeclaration;

export interface Finding extends Diagnostic {
  /** It is dropped when more than `parts` parts of the module have that use. */
  readonly unless?: { readonly used: Used; readonly parts: number };
}

/** What one part of a module, a body or its declarations, uses and is warned of. */
export class Summary {
  readonly findings: Finding[] = [];
  uses: Set<Used> | undefined = undefined;
  /** Names whose meaning is not known, and which so may be uses of anything that has that name. */
  mentions: Set<NameKey> | undefined = undefined;
  /** What is itself deprecated may use deprecated names. */
  allowsDeprecated = false;

  constructor(
    readonly module: Module,
    private readonly countsUses: boolean,
  ) {}

  report(message: Message, span: Span, ...args: Argument[]): void {
    this.findings.push({ message, span, args });
  }

  count(used: Used): void {
    if (this.countsUses) (this.uses ??= new Set()).add(used);
  }

  mention(key: NameKey): void {
    if (this.countsUses) (this.mentions ??= new Set()).add(key);
  }

  /** Notes a use of a symbol that is declared outside the bodies. */
  use(name: Name, { deprecation, confinedName, provider, module }: Usage): void {
    if (deprecation && !this.allowsDeprecated) this.findings.push(deprecationWarning(name, deprecation));
    const used = module === this.module ? confinedName : provider;
    if (used) this.count(used);
  }
}

/** In how many parts each thing occurs. */
export class Tally<T> {
  private readonly counts = new Map<T, number>();

  of(thing: T): number {
    return this.counts.get(thing) ?? 0;
  }

  things(): Iterable<T> {
    return this.counts.keys();
  }

  change(things: ReadonlySet<T> | undefined, step: 1 | -1): void {
    things?.forEach((thing) => {
      const count = this.of(thing) + step;
      if (count > 0) this.counts.set(thing, count);
      else this.counts.delete(thing);
    });
  }
}
