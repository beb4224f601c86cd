/** Comments and strings, found without the lexer: projects are chosen before a file's dialect is known. */
const COMMENT_OR_STRING = /\{[^}]*\}?|\(\*[^]*?(?:\*\)|$)|\/\/.*|'[^'\r\n]*'?/g;

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** The text with spaces for its comments, and for what its strings hold. Offsets stay as they are. */
export const codeOnly = (text: string): string =>
  text.replace(COMMENT_OR_STRING, (found) => (found[0] === "'" ? `'${blank(found.slice(1))}` : blank(found)));

const withoutComments = (text: string): string =>
  text.replace(COMMENT_OR_STRING, (found) => (found[0] === "'" ? found : ' '));

/** Whether a line starts a unit. It need not be the first: includes and conditionals may come before it. */
export const isUnitText = (text: string): boolean => /^[ \t]*unit\s+[\p{L}_&]/imu.test(withoutComments(text));

/** The `Name in 'path'` items of a program's `uses` or a package's `contains`. */
export const unitsWithPaths = (text: string): { name: string; path: string }[] =>
  Array.from(withoutComments(text).matchAll(/(?<![\w.])([\w.]+)\s+in\s+'([^']+)'\s*[,;]/gi), ([, name, path]) => ({
    name,
    path,
  }));
