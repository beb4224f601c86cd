import { checkCallee, checkOperand } from '../../semantics/expressions/check';
import { checkQualifier } from '../../semantics/expressions/qualified-names';
import { Context } from '../../semantics/model/context';
import { Stage } from '../../semantics/model/stage';
import type { Value } from '../../semantics/model/value';
import type { Module } from '../../semantics/module';
import type { Switches } from '../../syntax/dialect';
import { parseExpressionText } from '../../syntax/parse-expression';
import type { Missing } from '../../syntax/tree';
import { SourceFile } from '../../text/source-file';
import { Place } from '../cursor';
import type { Nesting } from './nesting';
import { nestingAt } from './nesting-at';
import { scopeAt } from './scope-at';
import type { Word } from './words';

const CHECKS = { operand: checkOperand, callee: checkCallee, qualifier: checkQualifier };

/** A point at which the user is writing: what is open there, and what names mean there. */
export class Site {
  readonly nesting: Nesting;
  readonly switches: Switches;
  /** Checking in it reports nothing and leaves the tree as it is. */
  readonly context: Context;
  /** Stands for the expression that is yet to be written. */
  readonly blank: Missing;

  constructor(
    readonly module: Module,
    readonly file: SourceFile,
    readonly offset: number,
  ) {
    module.checkDeclarations();
    this.nesting = nestingAt(module, file, offset);
    const { context, near } = scopeAt(module, new Place(module, file, offset - 1), this.nesting);
    this.switches = near.origin.switches;
    this.blank = {
      kind: 'missing',
      origin: near.origin,
      start: near.start,
      end: near.start,
      isOmitted: false,
      typeSlot: undefined,
    };
    this.context = new Context(context.open('block', new Stage(module, context.stage.units, 'reading')));
  }

  /** What some words before the cursor mean as an expression. A routine among them is not yet called. */
  evaluate(words: readonly Word[], role: keyof typeof CHECKS = 'operand'): Value | undefined {
    const [first, last] = [words.at(0), words.at(-1)];
    if (!first || first.file !== last?.file) return undefined;
    const text = new SourceFile(first.file.path, first.file.slice(first.start, last.end));
    const { expression } = parseExpressionText(text, this.module.options, this.switches);
    return CHECKS[role](this.context, expression);
  }

  /** Whether a word lies on the cursor's line. */
  isOnLine(word: Word | undefined): boolean {
    return word?.file === this.file && word.end > this.file.lineStartAt(this.offset);
  }
}
