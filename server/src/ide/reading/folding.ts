import { Token } from '../../syntax/lexer/token';
import { tokensOf } from '../../syntax/lexer/token-list';
import type { ParsedModule } from '../../syntax/parsed-module';
import type { Node } from '../../syntax/tree';
import { forEachChild, rootsOf } from '../../syntax/walk';
import type { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, startOf } from '../../text/span';
import type { Work } from '../language';
import { extentOf } from '../outline';

/** The lines after `startLine`, up to and with `endLine`, can be hidden. */
export interface Fold {
  readonly startLine: number;
  readonly endLine: number;
  readonly kind: 'comment' | 'imports' | 'region' | undefined;
}

const TOKENS_PER_PAUSE = 8192;
/** Lazarus writes `{%REGION}`. */
const MARK = /^(?:\{[$%]|\(\*\$)([a-z]+)/i;
const OPENS_CONDITIONAL = /^(if|ifdef|ifndef|ifopt|ifc)$/;
const SPLITS_CONDITIONAL = /^(else|elseif|elsec|elifc)$/;
const ENDS_CONDITIONAL = /^(endif|ifend|endc)$/;

class Folds {
  /** Editors take one fold a line: the longest is kept. */
  readonly byLine = new Map<number, Fold>();

  constructor(readonly file: SourceFile) {}

  lineAt(offset: number): number {
    return this.file.positionAt(offset).line;
  }

  add(startLine: number, endLine: number, kind?: Fold['kind']): void {
    if (endLine > (this.byLine.get(startLine)?.endLine ?? startLine))
      this.byLine.set(startLine, { startLine, endLine, kind });
  }

  /** `kept` is how many of the last lines stay in sight. */
  addSpan(span: Span, kept: 0 | 1, kind?: Fold['kind']): void {
    if (fileOf(span) === this.file) this.add(this.lineAt(startOf(span)), this.lineAt(endOf(span)) - kept, kind);
  }

  readonly addNode = (node: Node): void => {
    switch (node.kind) {
      case 'uses':
        return this.addSpan(node, 0, 'imports');
      case 'routine':
        this.addSpan(extentOf(node), 0);
        break;
      case 'section':
      case 'enumType':
      case 'arrayValue':
        this.addSpan(node, 0);
        break;
      case 'block':
        this.addBlock(node);
        break;
      case 'structureType':
      case 'case':
      case 'try':
      case 'repeat':
      case 'asm':
        this.addSpan(node, 1);
    }
    forEachChild(node, this.addNode);
  };

  /** The lists inside `try`, `repeat` and `case` have no word of their own to fold at. */
  private addBlock(block: Span): void {
    const opening = fileOf(block).slice(startOf(block), startOf(block) + 'initialization '.length);
    if (/^begin\b/i.test(opening)) this.addSpan(block, 1);
    else if (/^(initialization|finalization)\b/i.test(opening)) this.addSpan(block, 0);
  }
}

/** Comments, regions and conditionals, active or not. */
function* addTrivia(folds: Folds): Work<void> {
  const { file } = folds;
  const tokens = tokensOf(file);
  const [regions, branches]: number[][] = [[], []];
  let run: { first: number; last: number } | undefined;
  for (let index = 0; tokens.has(index); index++) {
    if (index % TOKENS_PER_PAUSE === 0) yield;
    const kind = tokens.kind(index);
    if (kind !== Token.Comment && kind !== Token.Directive) {
      run = undefined;
      continue;
    }
    const [start, end] = [tokens.start(index), tokens.end(index)];
    const [line, lastLine] = [folds.lineAt(start), folds.lineAt(end)];
    const word = MARK.exec(file.slice(start, end))?.[1].toLowerCase();
    if (word === undefined) {
      const followsCode = index > 0 && tokens.end(index - 1) > file.lineStart(line);
      if (run?.last === line - 1 && line === lastLine) run.last = line;
      else run = followsCode || line < lastLine ? undefined : { first: line, last: line };
      folds.add(run?.first ?? line, lastLine, 'comment');
      continue;
    }
    run = undefined;
    if (word === 'region') regions.push(line);
    else if (word === 'endregion') folds.add(regions.pop() ?? line, line, 'region');
    if (SPLITS_CONDITIONAL.test(word) || ENDS_CONDITIONAL.test(word)) folds.add(branches.pop() ?? line, line - 1);
    if (SPLITS_CONDITIONAL.test(word) || OPENS_CONDITIONAL.test(word)) branches.push(line);
  }
}

/** What can be folded in a file, in order. Without `syntax`, as for an include that nothing includes, only trivia. */
export function* foldsIn(file: SourceFile, syntax: ParsedModule | undefined): Work<Fold[]> {
  const folds = new Folds(file);
  for (const root of syntax ? rootsOf(syntax.head(), syntax.tail()) : []) {
    folds.addNode(root);
    yield;
  }
  yield* addTrivia(folds);
  return [...folds.byLine.values()].sort((a, b) => a.startLine - b.startLine);
}
