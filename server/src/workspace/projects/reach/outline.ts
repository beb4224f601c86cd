import type { Disk } from '../disk';
import { cached } from '../lazy';

/** A directive with its argument, or a part of a `uses` clause: `uses`, a `name`, the path after `in`, or `;`. */
export type Step = readonly [word: string, argument: string];

/**
 * What a source says about the units that it uses, under any symbols. Projects are chosen before a file's dialect is
 * known, and by reading many files, so this does without the lexer.
 */
export interface Outline {
  readonly isUnit: boolean;
  readonly steps: readonly Step[];
}

const COMMENT_OR_STRING = String.raw`\{[^}]*\}?|\(\*[^]*?(?:\*\)|$)|//.*|'[^'\r\n]*'?`;
const IN_CLAUSES = new RegExp(String.raw`${COMMENT_OR_STRING}|[\w.\x80-\uffff]+|;`, 'g');
const IN_DECLARATIONS = new RegExp(String.raw`${COMMENT_OR_STRING}|(?<![\w.&])(?:uses|implementation)\b`, 'gi');

const DIRECTIVE =
  /^(?:\{|\(\*)\$(if|ifdef|ifndef|ifopt|else|elseif|endif|ifend|define|undef|i|include|mode|unitpath|includepath|error|fatal|stop|message)\b(?![+-])\s*([^]*?)\s*(?:\}|\*\))?$/i;
/** Their steps have only the symbol, in upper case. */
const TAKES_SYMBOL = new Set(['ifdef', 'ifndef', 'define', 'undef', 'mode']);
const DECLARATION =
  /^(?:type|const|var|threadvar|resourcestring|label|procedure|function|constructor|destructor|operator|exports|begin|initialization|end\.?)$/;

export function outlineOf(text: string): Outline {
  const steps: Step[] = [];
  let isUnit = false;
  /** Whether no `uses` can follow the next declaration. */
  let isInLastPart = false;
  let depth = 0;
  let last = '';
  // An include may start in the middle of a clause.
  let pattern = IN_CLAUSES;
  for (let position = 0; ;) {
    pattern.lastIndex = position;
    const token = pattern.exec(text)?.[0];
    if (token === undefined) break;
    position = pattern.lastIndex;
    if (/^[{(/]/.test(token)) {
      const [, written, argument] = DIRECTIVE.exec(token) ?? [];
      const word = written?.toLowerCase();
      if (word === 'endif' || word === 'ifend') depth--;
      else if (word?.startsWith('if')) depth++;
      if (word) steps.push([word, TAKES_SYMBOL.has(word) ? /^\w*/.exec(argument)![0].toUpperCase() : argument]);
    } else if (token.startsWith("'")) {
      if (pattern === IN_CLAUSES) steps.push(['in', token.slice(1, -1)]);
    } else {
      const word = token.toLowerCase();
      const isDeclaration = DECLARATION.test(word);
      if (isDeclaration && isInLastPart && depth <= 0) break;
      pattern = isDeclaration ? IN_DECLARATIONS : IN_CLAUSES;
      const isOwnName = last === 'unit';
      last = word;
      isUnit ||= word === 'unit';
      isInLastPart ||= word === 'implementation' || (!isUnit && (word === 'program' || word === 'library'));
      if (word === 'uses' || word === 'contains') steps.push(['uses', '']);
      else if (word === ';' || isDeclaration) steps.push([';', '']);
      else if (word !== 'in' && !isOwnName) steps.push(['name', word]);
    }
  }
  // A part of a string keeps the whole alive, and these outlive the text.
  return { isUnit, steps: JSON.parse(JSON.stringify(steps)) as Step[] };
}

/** The outline of each file as it is on disk. */
export class Outlines {
  private readonly byFile = new Map<string, Outline>();

  constructor(private readonly disk: Disk) {}

  of(path: string): Outline {
    return cached(this.byFile, this.disk.key(path), () => this.read(path));
  }

  /** Reads a file again if it was read before. True when its outline has changed. */
  refresh(path: string): boolean {
    const old = this.byFile.get(this.disk.key(path));
    return this.byFile.delete(this.disk.key(path)) && JSON.stringify(old) !== JSON.stringify(this.of(path));
  }

  forgetUnder(folder: string): void {
    for (const path of this.byFile.keys()) if (this.disk.contains(folder, path)) this.byFile.delete(path);
  }

  private read(path: string): Outline {
    const outline = outlineOf(this.disk.roughText(path));
    const needsEncoding = outline.steps.some(([, argument]) => argument.includes('\ufffd'));
    return needsEncoding ? outlineOf(this.disk.readIfAble(path)) : outline;
  }
}
