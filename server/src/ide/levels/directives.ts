import type { Level } from '../../diagnostics/levels';
import { WARNINGS } from '../../semantics/warnings/checks';
import type { CompilerDirective, ParsedModule } from '../../syntax/parsed-module';
import { countWhile } from '../../text/chunked-text';
import type { SourceFile } from '../../text/source-file';
import { fileOf, type Span, startOf } from '../../text/span';

/** Our codes, by fpc's numbers and Delphi's names for the same messages. The checker itself gives the last. */
const CODES = new Map(
  [
    ...WARNINGS.map(({ messages, compilerNames }) => [messages[0].code, compilerNames]),
    ['constant-out-of-range', '4110 BOUNDS_ERROR'],
  ].flatMap(([code, names]) => (names.match(/\w+/g) ?? []).map((name) => [name, code])),
);

/** What the directives so far have said. */
interface State {
  readonly warnings: boolean;
  readonly hints: boolean;
  readonly notes: boolean;
  readonly levels: ReadonlyMap<string, Level | undefined>;
}

const INITIAL: State = { warnings: true, hints: true, notes: true, levels: new Map() };
const LEVELS = new Map<string, Level>([
  ['OFF', 'off'],
  ['-', 'off'],
  ['ERROR', 'error'],
]);

const isAboutMessages = ({ word }: CompilerDirective): boolean =>
  word === 'warn' || word === 'warnings' || word === 'hints' || word === 'notes';

function obey(state: State, { word, argument }: CompilerDirective): State {
  if (word !== 'warn') return { ...state, [word]: !/^(off|-)/i.test(argument) };
  const [, name = '', setting] = /^(\w+)\s*(\w+|[+-])/.exec(argument.toUpperCase()) ?? [];
  const code = CODES.get(name);
  return code ? { ...state, levels: new Map(state.levels).set(code, LEVELS.get(setting)) } : state;
}

/** The offsets of the `{$I}` directives that lead to a place, outermost first, and then its own. */
type Path = readonly number[];

function compare(a: Path, b: Path): number {
  const index = a.findIndex((offset, depth) => offset !== b[depth]);
  return index < 0 || index >= b.length ? a.length - b.length : a[index] - b[index];
}

/** What `{$WARN}`, `{$WARNINGS}`, `{$HINTS}` and `{$NOTES}` say at each place of a module. */
export class DirectedLevels {
  private readonly includedAt = new Map<SourceFile, Span>();
  private readonly changes: { readonly path: Path; readonly state: State }[] = [];

  constructor(syntax: ParsedModule) {
    const directives = syntax.directives();
    if (!directives.some(isAboutMessages)) return;
    for (const { file, span } of syntax.inclusions())
      if (file !== syntax.file && !this.includedAt.has(file)) this.includedAt.set(file, span);
    const placed = directives
      .filter((directive) => isAboutMessages(directive) || directive.word === 'push' || directive.word === 'pop')
      .map((directive) => ({ directive, path: this.pathOf(directive.span) }))
      .sort((a, b) => compare(a.path, b.path));
    const pushed: State[] = [];
    let state = INITIAL;
    for (const { directive, path } of placed) {
      if (directive.word === 'push') pushed.push(state);
      else state = directive.word === 'pop' ? (pushed.pop() ?? state) : obey(state, directive);
      this.changes.push({ path, state });
    }
  }

  get makesErrors(): boolean {
    return this.changes.some(({ state }) => [...state.levels.values()].includes('error'));
  }

  /** Undefined where they say nothing. `isHint` is whether the code is a hint by default. */
  at(span: Span, code: string, isHint: boolean): Level | undefined {
    const { changes } = this;
    if (changes.length === 0) return undefined;
    const path = this.pathOf(span);
    const count = countWhile(changes.length, (index) => compare(changes[index].path, path) < 0);
    const { warnings, hints, notes, levels } = changes[count - 1]?.state ?? INITIAL;
    return (isHint ? hints && notes : warnings) ? levels.get(code) : 'off';
  }

  private pathOf(span: Span): Path {
    const path = [startOf(span)];
    const passed = new Set<Span>();
    for (let at = this.includedAt.get(fileOf(span)); at && !passed.has(at); at = this.includedAt.get(fileOf(at))) {
      passed.add(at);
      path.unshift(startOf(at));
    }
    return path;
  }
}
