import type { Case, If, Node, Statement, Try } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import type { FormatOptions } from './options';
import type { Piece, Sheet } from './sheet';
import type { Structure } from './structure';

/** Statements that hold others. One that is the body of another never shares its line. */
const NESTING = new Set<Node['kind']>([
  'if',
  'case',
  'while',
  'repeat',
  'for',
  'forIn',
  'governed',
  'with',
  'try',
  'asm',
]);

/** The part of `Structure` that knows statements. */
export class StatementStructure {
  constructor(
    private readonly sheet: Sheet,
    private readonly beginStyle: FormatOptions['begin'],
    private readonly structure: Structure,
  ) {}

  /** Returns false for a node with no statement in it. */
  visit(node: Node, depth: number): boolean {
    const { sheet, structure } = this;
    switch (node.kind) {
      case 'block':
        structure.list(node.statements, depth + 1);
        sheet.place(sheet.closer(node), depth);
        return true;
      case 'asm':
        sheet.place(sheet.closer(node), depth, 'asWritten');
        return true;
      case 'if':
        this.ifStatement(node, depth);
        return true;
      case 'case':
        this.caseStatement(node, depth);
        return true;
      case 'try':
        this.tryStatement(node, depth);
        return true;
      case 'repeat':
        structure.list(node.body.statements, depth + 1);
        sheet.place(sheet.before(sheet.first(node.condition), 'until'), depth);
        structure.visit(node.condition, depth);
        return true;
      case 'labeled':
        structure.list(
          [node.body],
          depth,
          NESTING.has(node.body.kind) || node.body.kind === 'block' ? 'always' : 'asWritten',
        );
        return true;
      case 'ifArm':
      case 'caseArm':
      case 'handler':
      case 'governed':
      case 'while':
      case 'for':
      case 'forIn':
      case 'with':
        forEachChild(node, (child) => child !== node.body && structure.visit(child, depth));
        this.body(node.body, depth, node.kind === 'caseArm');
        return true;
      default:
        return false;
    }
  }

  /** The statement after `then`, `else`, `do` or a case's labels. A simple one may stay on their line. */
  private body(body: Statement, depth: number, isCaseArm = false): void {
    const { structure, beginStyle } = this;
    if (body.kind !== 'block') structure.list([body], depth + 1, NESTING.has(body.kind) ? 'always' : 'asWritten');
    else if (beginStyle === 'sameLine') structure.list([body], depth, 'never');
    else structure.list([body], beginStyle === 'indented' || isCaseArm ? depth + 1 : depth);
  }

  private ifStatement({ arms, otherwise }: If, depth: number): void {
    const { sheet } = this;
    arms.forEach((arm, index) => {
      if (index > 0) sheet.place(sheet.first(arm), depth, 'never');
      this.structure.visit(arm, depth);
      const followsEnd = this.beginStyle === 'sameLine' && arm.body.kind === 'block';
      const next = arms[index + 1] ?? otherwise;
      if (next) sheet.place(this.between(arm, next, 'else'), depth, followsEnd ? 'never' : 'always');
    });
    if (otherwise) this.body(otherwise, depth);
  }

  private caseStatement(node: Case, depth: number): void {
    const { sheet, structure } = this;
    structure.visit(node.selector, depth);
    structure.list(node.arms, depth + 1);
    if (node.otherwise) {
      const { statements } = node.otherwise;
      sheet.place(this.between(node.arms.at(-1), statements[0], 'else', 'otherwise'), depth);
      structure.list(statements, depth + 1);
    }
    sheet.place(sheet.closer(node), depth);
  }

  private tryStatement(node: Try, depth: number): void {
    const { sheet, structure } = this;
    const { body, handlers, rest } = node;
    const words = ['except', 'finally'];
    const keyword = this.between(body.statements.at(-1), handlers[0] ?? rest?.statements[0], ...words);
    sheet.place(keyword ?? sheet.after(sheet.first(node), ...words), depth);
    if (handlers.length > 0 && rest) sheet.place(this.between(handlers.at(-1), rest.statements[0], 'else'), depth);
    for (const part of [body.statements, handlers, rest?.statements ?? []]) structure.list(part, depth + 1);
    sheet.place(sheet.closer(node), depth);
  }

  /** The keyword between two nodes. Either may be absent, empty or in another file. */
  private between(left: Node | undefined, right: Node | undefined, ...words: string[]): Piece | undefined {
    const { sheet } = this;
    return sheet.after(sheet.last(left), ...words) ?? sheet.before(sheet.first(right), ...words);
  }
}
