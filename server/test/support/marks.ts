/**
 * Marked sources:
 *
 *     //- name.pas          starts a file; text before the first such line is the default file
 *     <!code text!>         a diagnostic with that code on exactly `text`
 *     <!code!>              a diagnostic with that code that starts here
 *     <|>  <|name|>         a cursor
 *     [|text|]              a range; `[|#name text|]` has a name
 *
 * Marks may nest.
 */
export interface Mark {
  readonly kind: 'diagnostic' | 'cursor' | 'range';
  /** A diagnostic's code, or the mark's name, which may be empty. */
  readonly name: string;
  readonly file: string;
  readonly start: number;
  /** Undefined for a diagnostic of which only the start is marked. */
  end: number | undefined;
}

export interface Marked {
  /** The texts without their marks, by name, in the order written. */
  readonly files: Record<string, string>;
  readonly marks: readonly Mark[];
}

const MARK = /<!([a-z][\w-]*)(!>| )|<\|(?:(\w+)\|)?>|\[\|(?:#([a-z]\w*) )?|!>|\|\]/gi;

function strip(file: string, source: string, marks: Mark[]) {
  const open: Mark[] = [];
  let removed = 0;
  const text = source.replace(MARK, (token: string, code, ending, cursor, range, index: number) => {
    const start = index - removed;
    if (token === '!>' || token === '|]') {
      const mark = open.pop();
      if (!mark) return token;
      mark.end = start;
    } else if (token.startsWith('<|')) marks.push({ kind: 'cursor', name: cursor ?? '', file, start, end: start });
    else {
      const mark: Mark = {
        kind: code ? 'diagnostic' : 'range',
        name: code ?? range ?? '',
        file,
        start,
        end: undefined,
      };
      marks.push(mark);
      if (ending !== '!>') open.push(mark);
    }
    removed += token.length;
    return '';
  });
  if (open.length > 0) throw new Error(`a mark in ${file} is not closed`);
  return text;
}

export function parseMarks(source: string, defaultName = 'main.pas'): Marked {
  const [first, ...rest] = source.split(/^[ \t]*\/\/- (.+)\r?\n/m);
  const parts = rest.length > 0 && first.trim() === '' ? rest : [defaultName, first, ...rest];
  const files: Record<string, string> = {};
  const marks: Mark[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const name = parts[index].trim();
    files[name] = strip(name, parts[index + 1], marks);
  }
  return { files, marks };
}
