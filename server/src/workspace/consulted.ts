import type { CompileOptions } from '../syntax/compile-options';
import type { UnitContext } from './unit-context';

type Defines = CompileOptions['defines'];

interface IncludeSearch {
  readonly name: string;
  readonly from: string;
  readonly extraPaths: readonly string[];
  readonly found: string | undefined;
}

const signatures = new WeakMap<UnitContext, string>();

/** All of a context that every reading depends on. */
function signatureOf(context: UnitContext): string {
  let signature = signatures.get(context);
  if (signature === undefined) {
    signature = JSON.stringify([{ ...context.options, defines: undefined }, context.build.target]);
    signatures.set(context, signature);
  }
  return signature;
}

/** The symbols and includes that the reading of a module asked for. Builds that agree on them read the same text. */
export class Consulted {
  /** The context's symbols, with each question noted. */
  readonly defines: Defines = {
    has: (name) => this.note(name).has(name),
    get: (name) => this.note(name).get(name),
    keys: () => this.context.options.defines.keys(),
  };
  private readonly symbols = new Set<string>();
  private readonly includes = new Map<string, IncludeSearch>();

  constructor(
    private readonly mainFile: string,
    public context: UnitContext,
  ) {}

  findInclude(name: string, from: string, extraPaths: readonly string[]): string | undefined {
    const found = this.context.findInclude(name, from, this.mainFile, extraPaths);
    this.includes.set(JSON.stringify([name, from, extraPaths]), { name, from, extraPaths, found });
    return found;
  }

  hasSameOptions(other: UnitContext): boolean {
    return signatureOf(other) === signatureOf(this.context);
  }

  /** Whether a context gives the answers that were given. */
  isAnsweredAlike(other: UnitContext): boolean {
    const [ours, theirs] = [this.context.options.defines, other.options.defines];
    for (const name of ours === theirs ? [] : this.symbols) {
      if (ours.has(name) !== theirs.has(name) || ours.get(name) !== theirs.get(name)) return false;
    }
    return [...this.includes.values()].every(
      ({ name, from, extraPaths, found }) => other.findInclude(name, from, this.mainFile, extraPaths) === found,
    );
  }

  private note(name: string): Defines {
    this.symbols.add(name);
    return this.context.options.defines;
  }
}
