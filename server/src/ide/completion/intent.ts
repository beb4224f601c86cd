import type { Site } from '../site/site';
import { lastOperand, lastText, type Word } from '../site/words';
import { declarationIntent } from './declaration-intent';
import { statementIntent } from './statement-intent';

/** The kinds of name that may be written at a place. */
export type Wanted =
  | 'statement'
  | 'value'
  | 'type'
  /** A type after `^` or `class of`, which may be declared further down. */
  | 'typeAhead'
  | 'accessor'
  | 'label'
  | 'unit'
  /** In the value of a typed constant: a field where that is a record, and else a value. */
  | 'field'
  | 'override'
  /** The rest of the header of a routine that has no body yet. */
  | 'body';

/** What the grammar allows at a place. */
export interface Intent {
  readonly wanted?: Wanted;
  /** Separated by spaces. */
  readonly keywords?: string;
}

export interface QualifiedIntent extends Intent {
  /** What stands before the dot that the cursor follows. */
  readonly qualifier: readonly Word[] | undefined;
  /** The words of the clause before that. */
  readonly before: readonly Word[];
}

export function intentAt(site: Site): QualifiedIntent {
  const { top, host } = site.nesting;
  const qualifier = lastText(top.clause) === '.' ? lastOperand(top.clause.slice(0, -1)) : undefined;
  const before = qualifier ? top.clause.slice(0, -1 - qualifier.length) : top.clause;
  if (host.kind === 'asm' || qualifier?.length === 0) return { qualifier, before };
  const { wanted, keywords } = (host.kind === 'statements' ? statementIntent : declarationIntent)(site, before);
  // `1.` starts a real number, and `end.` ends the text.
  const isFinished = qualifier?.length === 1 && (qualifier[0].kind === 'integer' || qualifier[0].text === 'end');
  if (!qualifier) return { wanted, keywords, qualifier, before };
  return { wanted: isFinished ? undefined : wanted, qualifier, before };
}
