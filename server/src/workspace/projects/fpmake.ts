import { isBsd, isUnix, isWindows, type Target } from './target';

/** What a package's `fpmake.pp` says for one target. Paths are relative to the package. */
export interface PackageScript {
  readonly sourcePaths: readonly string[];
  readonly includePaths: readonly string[];
  readonly options: readonly string[];
}

const SYSTEM_SETS: Readonly<Record<string, (os: string) => boolean>> = {
  allunixoses: isUnix,
  allbsdoses: isBsd,
  allwindowsoses: isWindows,
  allamigalikeoses: (os) => ['amiga', 'aros', 'morphos'].includes(os),
  alllimit83fsoses: (os) => ['go32v2', 'msdos', 'os2', 'emx'].includes(os),
};

/** The script is a program, but nearly all of it is plain calls, and only those are read. */
export function readFpmake(source: string, target: Target): PackageScript {
  const text = source.replace(/('[^'\n]*')|\/\/.*|\{[^}]*\}/g, '$1');

  function holds(expression: string, depth: number): boolean {
    let member = false;
    for (const [, sign, list, name] of expression.toLowerCase().matchAll(/([+-]?)\s*(?:\[([^\]]*)\]|([\w.]+))/g)) {
      const inTerm = name
        ? holdsNamed(name, depth)
        : list.split(/\W+/).some((at) => at === target.os || at === target.cpu);
      member = sign === '-' ? member && !inTerm : member || inTerm;
    }
    return member;
  }

  function holdsNamed(name: string, depth: number): boolean {
    if (Object.hasOwn(SYSTEM_SETS, name)) return SYSTEM_SETS[name](target.os);
    const definition = depth < 8 && new RegExp(`\\b${name}\\s*=([^;]*);`, 'i').exec(text);
    return definition ? holds(definition[1], depth + 1) : true;
  }

  const added = (list: string): string[] =>
    [...text.matchAll(new RegExp(`\\.${list}\\.Add\\s*\\(\\s*'([^']*)'\\s*(?:,([^;]*))?\\)\\s*;`, 'gi'))]
      .filter(([, , condition]) => !condition || holds(condition, 0))
      .map(([, value]) => value.replace(/\$\(OS\)/gi, target.os).replace(/\$\(CPU\)/gi, target.cpu));

  const systems = /\bP\.OSes\s*:=([^;]*);/i.exec(text)?.[1];
  if (systems && !holds(systems, 0)) return { sourcePaths: [], includePaths: [], options: [] };
  const unitFolders = [...text.matchAll(/\.Add(?:Implicit)?Unit\s*\(\s*'([^']*)\/[^'/]*'/gi)].map(
    ([, folder]) => folder,
  );
  return {
    sourcePaths: [...new Set([...added('SourcePath'), ...unitFolders])],
    includePaths: added('IncludePath'),
    options: added('Options'),
  };
}
