import type { Disk } from './disk';
import { applyOption } from './fpc-options';
import { Options } from './options';
import type { Problems } from './problems';
import { fpcDefines, type Target } from './target';

/** Reads lists of fpc options that may name files of more: `@file` and `fpc.cfg`, with their conditionals. */
export class OptionReader {
  private readonly seen = new Set<string>();

  constructor(
    private readonly disk: Disk,
    private readonly problems: Problems,
    private readonly base: string,
    private readonly targetOf: (options: Options) => Target,
    private readonly version: string,
    readonly options = new Options(),
  ) {}

  list(options: readonly string[]): this {
    for (const option of options) {
      if (option.startsWith('@')) this.file(this.disk.resolve(this.base, option.slice(1)));
      else applyOption(this.options, this.substitute(option), this.base, this.disk);
    }
    return this;
  }

  file(path: string): this {
    if (this.seen.has(path)) return this;
    this.seen.add(path);
    const { os, cpu } = this.targetOf(this.options);
    const predefined = fpcDefines({ os, cpu }, this.version);
    const isDefined = (name: string): boolean =>
      this.options.defines.has(name) ? this.options.defines.get(name) !== null : predefined.has(name);
    const open: boolean[] = [];
    for (const line of this.problems.linesOf(path)) {
      const [, word = '', argument = ''] = /^\s*#(\w+)\s*(.*?)\s*$/.exec(line) ?? [];
      const keyword = word.toLowerCase();
      if (keyword === 'ifdef' || keyword === 'ifndef') {
        open.push(isDefined(argument.toUpperCase()) === (keyword === 'ifdef'));
      } else if (keyword === 'else' && open.length > 0) open.push(!open.pop());
      else if (keyword === 'endif') open.pop();
      else if (open.includes(false)) continue;
      else if (keyword === 'include') this.file(this.disk.resolve(this.disk.path.dirname(path), argument));
      else if (keyword === 'define' || keyword === 'undef') this.list([`-${keyword[0]}${argument}`]);
      else if (line.trimStart().startsWith('-')) this.list([line.trim()]);
    }
    return this;
  }

  private substitute(option: string): string {
    if (!option.includes('$')) return option;
    const { os, cpu } = this.targetOf(this.options);
    const values: Record<string, string> = { target: `${cpu}-${os}`, os, cpu };
    return option
      .replace(
        /\$fpc(target|os|cpu|(?:full)?version)/gi,
        (_, name: string) => values[name.toLowerCase()] ?? this.version,
      )
      .replace(/\$(\w+)\$/g, (whole, name: string) => this.disk.host.environment[name] ?? whole);
  }
}
