import type { Diagnostic, Message } from '../../diagnostics/diagnostic';
import type { Member, Name, Node, Statement } from '../../syntax/tree';
import type { ModuleUses } from './module-uses';
import type { RoutineState } from './routine-state';
import type { Summary } from './summary';
import type { Usage } from './usage';

/** What the one walk over a checked module tells the warnings. It passes over a body that has an error. */
export interface Hooks {
  /** A node outside the bodies, but for a name. */
  declaration(summary: Summary, node: Node): void;
  statement(summary: Summary, node: Statement): void;
  /** A use of a symbol that is declared outside the bodies. */
  use(summary: Summary, name: Name, usage: Usage): void;
  /** `target.name` in a body. */
  member(summary: Summary, node: Member, usage: Usage): void;
  /** The statements of a list that follow one which never ends normally. */
  unreached(summary: Summary, statements: readonly Statement[]): void;
  /** A routine or a main block, once all of it has been walked. */
  routine(summary: Summary, routine: RoutineState): void;
  /** The whole module. It is asked after every edit, so it must walk nothing. */
  module(uses: ModuleUses): Diagnostic[];
}

/** A warning or a hint. It only reads what the checker found. List it in checks/index.ts. */
export interface Warning extends Partial<Hooks> {
  /** They share one code and one level. */
  readonly messages: readonly Message[];
  /** fpc's numbers and Delphi's names for it, as `{$WARN}` takes them. */
  readonly compilerNames: string;
  /** A marked source that has this warning and no other. It is run as a test. */
  readonly example: string;
}

/** For each event, the hooks that wait for it. */
export type Listeners = { readonly [Event in keyof Hooks]: readonly Hooks[Event][] };

export function listenersOf(warnings: readonly Warning[]): Listeners {
  const on = <Event extends keyof Hooks>(event: Event): Hooks[Event][] =>
    warnings.flatMap((warning: Partial<Hooks>) => warning[event] ?? []);
  return {
    declaration: on('declaration'),
    statement: on('statement'),
    use: on('use'),
    member: on('member'),
    unreached: on('unreached'),
    routine: on('routine'),
    module: on('module'),
  };
}

/** A hint on what is unused. Editors show it as faded text, with no squiggle. */
export const dimmed = (code: string, en: string, ru: string): Message => ({
  code,
  severity: 'hint',
  tag: 'unnecessary',
  en,
  ru,
});

/** Such warnings need the uses of every name counted, which is saved where none of them is shown. */
export const isAboutUnused = ({ messages: [{ severity, tag }] }: Warning): boolean =>
  severity === 'hint' && tag === 'unnecessary';
