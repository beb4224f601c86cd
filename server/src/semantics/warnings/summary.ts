import type { Argument, Diagnostic, Message } from '../../diagnostics/diagnostic';
import { keyOf, type NameKey } from '../../syntax/names';
import type { Name, RoutineDeclaration } from '../../syntax/tree';
import { type Span, spanOver } from '../../text/span';
import type { Module } from '../module';
import type { ModuleUses } from './module-uses';
import type { RoutineState } from './routine-state';
import type { Usage } from './usage';
import type { Listeners } from './warning';

const [RESULT, EXIT] = ['Result', 'Exit'].map(keyOf);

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
    readonly listeners: Listeners,
    private readonly whole: ModuleUses,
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
  use(name: Name, usage: Usage): void {
    for (const hook of this.listeners.use) hook(this, name, usage);
    const used = usage.module === this.module ? usage.confinedName : usage.provider;
    if (used) this.count(used);
  }

  /** Whether the routine has the name in a branch that the present defines leave out. */
  isNamedInactively({ header, body }: RoutineState, key: NameKey): boolean {
    const { inactive } = this.whole;
    if (inactive.mentionsNear(body, key)) return true;
    return header !== undefined && inactive.mentionsNear(spanOver(header, body), key);
  }

  maySetResultInactively(routine: RoutineState): boolean {
    const { header } = routine;
    const keys = [RESULT, EXIT, header?.name.key, header?.signature.resultName?.key];
    return keys.some((key) => key !== undefined && this.isNamedInactively(routine, key));
  }
}
