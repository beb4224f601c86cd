import type { CompileOptions, Mode } from '../../syntax/dialect';
import { pointerSize, type Defines, type Target } from './target';

/** What options, projects and settings say about a compilation, gathered in the order that they speak. */
export class Build {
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

  /** Takes `NAME`, `NAME:=value` or `NAME=value`. */
  define(definition: string): void {
    const [, name, value] = /^\s*([^:=\s]*)\s*(?::?=(.*))?/.exec(definition)!;
    if (name) this.defines.set(name.toUpperCase(), value);
  }

  /** Lets `later` speak after what is here. Its paths are searched first. */
  add(later: Build): this {
    this.mode = later.mode ?? this.mode;
    this.os = later.os ?? this.os;
    this.cpu = later.cpu ?? this.cpu;
    this.ignoresConfiguration ||= later.ignoresConfiguration;
    for (const [name, value] of later.defines) this.defines.set(name, value);
    this.directives.push(...later.directives);
    this.unitPaths.unshift(...later.unitPaths);
    this.includePaths.unshift(...later.includePaths);
    this.unitScopes.unshift(...later.unitScopes);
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
      modernDelphi: false,
      strict: true,
      defines: predefined,
      directives: this.directives,
      pointerSize: pointerSize(target),
      unitScopes: this.unitScopes,
    };
  }
}
