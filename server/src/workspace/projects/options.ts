import type { CompileOptions } from '../../syntax/compile-options';
import type { Mode } from '../../syntax/dialect';
import { extendedSize, pointerSize, type Defines, type Target } from './target';

/** What options, projects and settings say about a compilation, gathered in the order that they speak. */
export class Options {
  mode: Mode | undefined;
  os: string | undefined;
  cpu: string | undefined;
  /** `-n`: do without `fpc.cfg`. */
  ignoresConfiguration = false;
  /** Null takes a predefined symbol away. */
  readonly defines = new Map<string, string | undefined | null>();
  readonly directives: string[] = [];
  /** Absolute, and may hold `*`. */
  readonly unitPaths: string[] = [];
  readonly includePaths: string[] = [];
  readonly unitScopes: string[] = [];
  readonly preloadedUnits: string[] = [];
  /** By the lower-case name that stands for another unit. */
  readonly unitAliases = new Map<string, string>();

  /** Takes `NAME`, `NAME:=value` or `NAME=value`. */
  define(definition: string): void {
    const [, name, value] = /^\s*([^:=\s]*)\s*(?::?=(.*))?/.exec(definition)!;
    if (name) this.defines.set(name.toUpperCase(), value);
  }

  /** Takes `Old=New`. */
  alias(definition: string): void {
    const [old, unit] = definition.split('=').map((name) => name.trim());
    if (old && unit) this.unitAliases.set(old.toLowerCase(), unit);
  }

  /** Lets `later` speak after what is here. Its paths are searched first. */
  add(later: Options): this {
    this.mode = later.mode ?? this.mode;
    this.os = later.os ?? this.os;
    this.cpu = later.cpu ?? this.cpu;
    this.ignoresConfiguration ||= later.ignoresConfiguration;
    for (const [name, value] of later.defines) this.defines.set(name, value);
    this.directives.push(...later.directives);
    this.unitPaths.unshift(...later.unitPaths);
    this.includePaths.unshift(...later.includePaths);
    this.unitScopes.unshift(...later.unitScopes);
    this.preloadedUnits.push(...later.preloadedUnits);
    for (const [old, unit] of later.unitAliases) this.unitAliases.set(old, unit);
    return this;
  }

  /** Options for a strict compilation by fpc; `predefined` is changed in place. */
  compileOptions(target: Target, predefined: Defines): CompileOptions {
    for (const [name, value] of this.defines) {
      if (value === null) predefined.delete(name);
      else predefined.set(name, value);
    }
    return {
      mode: this.mode ?? 'fpc',
      strict: true,
      defines: predefined,
      directives: this.directives,
      pointerSize: pointerSize(target),
      extendedSize: extendedSize(target),
      fpcVersion: Number(predefined.get('FPC_FULLVERSION')) || undefined,
      unitScopes: this.unitScopes,
      preloadedUnits: this.preloadedUnits,
    };
  }
}
