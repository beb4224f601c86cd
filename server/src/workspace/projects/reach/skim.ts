import type { UnitContext } from '../../unit-context';
import { truthOf, type Symbols } from './condition';
import type { Outlines } from './outline';

export interface Use {
  /** In lower case. */
  readonly name: string;
  /** As it is written after `in`. */
  path?: string;
  /** False under a condition that could not be decided. */
  readonly isSure: boolean;
}

/** An open conditional. */
interface Branch {
  /** Undefined when it may or may not be compiled. */
  isLive: boolean | undefined;
  /** Whether an earlier branch was. */
  wasLive: boolean | undefined;
}

/** Bounds includes that include themselves, or each other twice over. */
const MOST_INCLUSIONS = 500;
const DEEPEST_INCLUSION = 16;

const pathsIn = (argument: string): string[] =>
  argument.split(';').map((path) => path.trim().replace(/^['"]|['"]$/g, ''));

export const includedName = (argument: string): string => /^'([^']*)'/.exec(argument)?.[1] ?? argument.split(/\s/)[0];

/** What a source uses under one build's symbols, going by the outlines of it and its includes. */
export class Skim {
  readonly uses: Use[] = [];
  readonly includes: string[] = [];
  /** As `{$unitpath}` and `{$includepath}` give them. */
  readonly unitPaths: string[] = [];
  readonly includePaths: string[] = [];
  namesMode = false;
  /** Whether it surely meets an `{$error}`. */
  isRefused = false;
  lacksInclude = false;

  private readonly defined = new Map<string, boolean>();
  private readonly branches: Branch[] = [];
  private isInUses = false;
  private readonly symbols: Symbols = {
    has: (name) => this.defined.get(name) ?? this.context.options.defines.has(name),
    get: (name) => this.context.options.defines.get(name),
  };

  constructor(
    private readonly file: string,
    private readonly context: Pick<UnitContext, 'findInclude'> & { readonly options: { readonly defines: Symbols } },
    private readonly outlines: Outlines,
  ) {
    this.read(file, 0);
  }

  private read(path: string, depth: number): void {
    for (const [word, argument] of this.outlines.of(path).steps) {
      if (this.branch(word, argument) || this.isSkipping) continue;
      if (word === 'i' || word === 'include') this.include(argument, path, depth);
      else this.obey(word, argument);
    }
  }

  private get isSure(): boolean {
    return this.branches.every(({ isLive }) => isLive);
  }

  private get isSkipping(): boolean {
    return this.branches.at(-1)?.isLive === false;
  }

  /** False when the step is no conditional. */
  private branch(word: string, argument: string): boolean {
    if (word === 'endif' || word === 'ifend') this.branches.pop();
    else if (word === 'else' || word === 'elseif') this.turn(word, argument);
    else if (!word.startsWith('if')) return false;
    else if (this.isSkipping) this.branches.push({ isLive: false, wasLive: true });
    else this.branches.push({ isLive: this.truth(word, argument), wasLive: false });
    return true;
  }

  private turn(word: string, argument: string): void {
    const last = this.branches.at(-1);
    if (!last) return;
    if (last.wasLive !== true && last.isLive !== false) last.wasLive = last.isLive;
    const holds = last.wasLive !== true && (word === 'else' || this.truth(word, argument));
    last.isLive = holds && last.wasLive === undefined ? undefined : holds;
  }

  private truth(word: string, argument: string): boolean | undefined {
    if (word === 'ifdef' || word === 'ifndef') return this.symbols.has(argument) === (word === 'ifdef');
    return word === 'ifopt' ? undefined : truthOf(argument, this.symbols);
  }

  private include(argument: string, from: string, depth: number): void {
    const name = includedName(argument);
    if (name.startsWith('%') || depth > DEEPEST_INCLUSION || this.includes.length > MOST_INCLUSIONS) return;
    const path = this.context.findInclude(name, from, this.file, this.includePaths);
    this.lacksInclude ||= path === undefined && this.isSure;
    if (path === undefined) return;
    this.includes.push(path);
    this.read(path, depth + 1);
  }

  private obey(word: string, argument: string): void {
    switch (word) {
      case 'uses':
      case ';':
        this.isInUses = word === 'uses';
        break;
      case 'name':
        if (this.isInUses) this.uses.push({ name: argument, isSure: this.isSure });
        break;
      case 'in':
        if (this.isInUses && this.uses.length > 0) this.uses[this.uses.length - 1].path = argument;
        break;
      case 'define':
      case 'undef':
        this.defined.set(argument, word === 'define');
        break;
      case 'mode':
        this.namesMode ||= this.isSure;
        this.defined.set(`FPC_${argument}`, true);
        break;
      case 'unitpath':
        this.unitPaths.push(...pathsIn(argument));
        break;
      case 'includepath':
        this.includePaths.push(...pathsIn(argument));
        break;
      default:
        this.isRefused ||= this.isSure && (word !== 'message' || /^(error|fatal)\b/i.test(argument));
    }
  }
}
