import { course, courseConstructs as constructs } from '../diagnostics/catalogue/course';
import { lexical } from '../diagnostics/catalogue/lexical';
import { type Diagnostic, type Message, phrase, type Phrase, render } from '../diagnostics/diagnostic';
import type { PartialLanguage } from '../ide/language';
import { tidy } from '../ide/tidy-diagnostics';
import { symbolOf } from '../semantics/annotations';
import type { Module } from '../semantics/module';
import type { Call, Declaration, Name, Node, VariablesDeclaration } from '../syntax/tree';
import { forEachChild } from '../syntax/walk';
import { tokenAt, tokensBefore } from '../syntax/written-tokens';
import { endOf, fileOf, type Span, spanIn, spanOver, startOf, textOf } from '../text/span';
import type { Workspace } from '../workspace/workspace';

const TYPES = ['integer', 'real', 'string'];
const OUTPUT = ['write', 'writeln'];
const OPERATORS = new Set(':= + - * / div mod and or not = <> < <= > >='.split(' '));
const LEXICAL = new Set<Message>(Object.values(lexical));

const isOneOf = (name: Name, names: readonly string[]): boolean => names.includes(name.text.toLowerCase());

function firstToken(span: Span): Span {
  const token = tokenAt(fileOf(span), startOf(span));
  return token ? spanIn(fileOf(span), token.start, token.end) : span;
}

/** Finds the constructs of a checked module that the course subset lacks. */
class SubsetCheck {
  readonly errors: Diagnostic[] = [];
  /** Text that has had its one error. */
  readonly covered: Span[] = [];

  constructor(private readonly module: Module) {
    const [head, tail] = [module.syntax.head(), module.syntax.tail()];
    const { file } = module;
    if (head.name && head.moduleKind !== 'program') {
      const [keyword] = tokensBefore(file, startOf(head.name));
      const span = keyword ? spanIn(file, keyword.start, endOf(head.name)) : head.name;
      this.refuse(span, constructs.word, head.moduleKind, spanIn(file, 0, file.length));
      return;
    }
    if (!head.name && head.settled.end > head.settled.start)
      this.errors.push({ message: course.noHeading, span: head.settled, args: [] });
    const parameters = head.programParameters;
    if (parameters.length > 0)
      this.refuse(spanOver(parameters[0], parameters[parameters.length - 1]), constructs.programParameters);
    if (tail.uses) this.refuseByKeyword(tail.uses, constructs.section);
    const variables = tail.declarations.find((each) => each.kind === 'section' && each.keyword === 'var');
    for (const declaration of tail.declarations) this.declaration(declaration, declaration === variables);
    for (const { current } of tail.blocks) this.visit(current.block);
  }

  private declaration(node: Declaration, isFirstVar: boolean): void {
    if (node.kind === 'routine')
      this.refuse(firstToken(node), constructs.routine, '', spanOver(node, node.body?.current ?? node));
    else if (node.kind !== 'section' || node.keyword !== 'var') this.refuseByKeyword(node, constructs.section);
    else {
      if (!isFirstVar) this.refuse(firstToken(node), constructs.secondVar);
      for (const item of node.items) if (item.kind === 'variables') this.variables(item);
    }
  }

  private variables({ type, value, directives }: VariablesDeclaration): void {
    // A name that is no type at all is the checker's to report.
    const isAllowed =
      type.kind === 'name'
        ? isOneOf(type, TYPES) || symbolOf(type)?.kind !== 'type'
        : type.kind === 'missing' || (type.kind === 'stringType' && !type.length);
    const shown = textOf(type).length > 30 ? textOf(firstToken(type)) : textOf(type).replace(/\s+/g, ' ');
    if (!isAllowed) this.refuse(type, constructs.type, shown);
    else if (value) this.refuse(value, constructs.initialValue);
    else if (directives[0]) this.refuseByKeyword(directives[0], constructs.word);
  }

  private visit(node: Node): void {
    switch (node.kind) {
      case 'for':
      case 'forIn':
      case 'repeat':
      case 'case':
      case 'with':
      case 'try':
        this.refuse(firstToken(node), constructs.statement, textOf(firstToken(node)).toLowerCase());
        return this.innerStatements(node);
      case 'goto':
      case 'raise':
      case 'asm':
      case 'inlineVariable':
        return this.refuseByKeyword(node, constructs.statement);
      case 'labeled':
        this.refuse(node.label, constructs.label);
        return this.visit(node.body);
      case 'assignment':
      case 'unary':
      case 'link':
        if (!OPERATORS.has(node.operator)) return this.refuse(node, constructs.operator, node.operator);
        break;
      case 'call':
        return this.call(node);
      case 'name':
        return this.name(node);
      case 'integer':
        return node.isDecimal ? undefined : this.refuse(node, constructs.base);
      case 'index':
        return this.refuse(node, constructs.index);
      case 'member':
        return this.refuse(node, constructs.member);
      case 'brackets':
        return this.refuse(node, constructs.set);
      case 'dereference':
        return this.refuse(node, constructs.operator, '^');
      case 'nil':
      case 'inherited':
      case 'typeOperand':
      case 'specialization':
      case 'anonymousRoutine':
      case 'conditional':
        return this.refuseByKeyword(node, constructs.word);
    }
    forEachChild(node, (child) => this.visit(child));
  }

  /** The statements inside a refused one are judged on their own; its other parts go with it. */
  private innerStatements(node: Node): void {
    forEachChild(node, (child) => {
      if (child.kind === 'caseArm' || child.kind === 'handler') this.visit(child.body);
      else if (child.kind === 'block' || ('body' in node && child === node.body)) this.visit(child);
    });
  }

  private call(node: Call): void {
    const { callee } = node;
    const isForChecker = callee.kind === 'name' && (isOneOf(callee, OUTPUT) || !this.isStandard(callee));
    if (isForChecker) for (const argument of node.args) this.visit(argument);
    else this.refuse(callee, constructs.call, textOf(callee.kind === 'name' ? callee : firstToken(callee)), node);
  }

  private name(name: Name): void {
    if (!this.isStandard(name) || isOneOf(name, OUTPUT)) return;
    const kind = symbolOf(name)?.kind;
    this.refuse(name, kind === 'routine' || kind === 'intrinsic' ? constructs.call : constructs.predeclared, name.text);
  }

  /** What the program declares outside the subset has its error at the declaration. */
  private isStandard(name: Name): boolean {
    const symbol = symbolOf(name);
    return symbol !== undefined && symbol.module !== this.module;
  }

  private refuseByKeyword(node: Span, construct: Phrase): void {
    const keyword = firstToken(node);
    this.refuse(keyword, construct, textOf(keyword).toLowerCase(), node);
  }

  private refuse(span: Span, construct: Phrase, text = '', whole = span): void {
    const named = phrase(render(construct, [text], 'en'), render(construct, [text], 'ru'));
    this.errors.push({ message: course.outside, span, args: [named] });
    this.covered.push(whole);
  }
}

/** Pascal, with one error for each construct outside the course subset in place of any others about it. */
export function withCourseRules(pascal: PartialLanguage, workspace: Workspace): PartialLanguage {
  return {
    ...pascal,
    *diagnostics(file, wanted) {
      const found = yield* pascal.diagnostics(file, wanted);
      const module = workspace.moduleOf(file);
      if (module?.file !== file) return found;
      const { errors, covered } = new SubsetCheck(module);
      const isCovered = ({ span, message }: Diagnostic): boolean =>
        !LEXICAL.has(message) &&
        covered.some(
          (each) => fileOf(each) === fileOf(span) && startOf(each) <= startOf(span) && startOf(span) < endOf(each),
        );
      return tidy([...errors, ...found.filter((diagnostic) => !isCovered(diagnostic))]);
    },
  };
}
