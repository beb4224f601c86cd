import type { Expression, Node } from '../../../syntax/tree';
import { endOf, fileOf, startOf, type TextEdit } from '../../../text/span';
import { CARET_TO_RENAME, editedText } from '../../editing/change';
import { declarationPartOf, removeDeclarations } from '../../editing/declarations';
import { qualifierOf } from '../../editing/headers';
import { Layout } from '../../editing/layout';
import { addMembers } from '../../editing/members';
import { freshName } from '../../editing/new-names';
import { isCompound } from '../../editing/statements';
import { contains, descendantsOf } from '../analysis/nodes';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import { Exits } from './exits';
import { type Declared, Header, type Parameter } from './header';
import { Hoisting } from './hoisting';
import { MovedText } from './moved-text';
import type { Region } from './region';

/** `A, B: Integer` for each run of neighbours that are declared alike. */
function grouped<T extends Declared>(all: readonly T[], prefixOf: (item: T) => string = () => ''): string[] {
  const runs: T[][] = [];
  for (const item of all) {
    const run = runs.at(-1);
    if (run && item.type === run[0].type && prefixOf(item) === prefixOf(run[0])) run.push(item);
    else runs.push([item]);
  }
  return runs.map(([first, ...rest]) => {
    const names = [first, ...rest].map(({ name }) => name).join(', ');
    return `${prefixOf(first)}${names}${first.type && `: ${first.type}`}`;
  });
}

const inBrackets = (list: string): string => list && `(${list})`;

/** Writes the routine that a region becomes, and the call that stands for it. */
export class NewRoutine {
  private readonly layout: Layout;
  private readonly text: MovedText;
  private readonly exits: Exits;
  private readonly hoisting: Hoisting;
  private readonly header: Header;
  private readonly name: string;
  private readonly resultType: string | undefined;
  /** The new routine goes before this. */
  private readonly next: Node;

  constructor(private readonly region: Region) {
    const { facts, selection, span, target, spot } = region;
    const [root] = selection.path;
    const outermost = root.kind === 'routine' ? root : declarationPartOf(facts.module, facts.body).next;
    this.next = target === 'nested' ? facts.body.block : outermost;
    if (fileOf(this.next) !== fileOf(span)) refuse(reasons.noPlace);
    this.layout = Layout.at(span);
    this.text = new MovedText(region);
    this.text.requireSameSwitches(this.next);

    const nameFor = (word: string): string => freshName(spot, target === 'method' ? 'NewMethod' : `New${word}`);
    this.exits = new Exits(region);
    this.hoisting = new Hoisting(region);
    this.header = new Header(region, this.exits, this.hoisting, nameFor('Function'));
    this.resultType = this.exits.signalType ?? this.header.result.returned?.type;
    this.name = nameFor(this.resultType ? 'Function' : 'Procedure');
  }

  edits(): TextEdit[] {
    const { header, hoisting, layout } = this;
    const { facts, selection, withs, target } = this.region;
    const bodies = selection.path.filter((node) => node.kind === 'body');
    const declarations = bodies.flatMap((body) => declarationPartOf(facts.module, body).declarations);
    // A holder joins the last `var` section, which must then stay.
    const removals = withs.holders.size > 0 ? [] : removeDeclarations(declarations, header.unneeded);
    const isGone = (node: Node): boolean =>
      removals.some(({ span }) => startOf(span) < endOf(node) && endOf(node) <= endOf(span));
    return [
      ...removals,
      ...hoisting.edits(layout, ({ type }) => isGone(type)),
      ...withs.edits(),
      ...(target === 'method' ? this.asMethod() : this.asRoutine()),
      this.call(),
    ];
  }

  private readonly cased = (keyword: string): string =>
    this.layout.cased(keyword, startOf(this.region.facts.body.block));

  private get keyword(): string {
    return this.cased(this.resultType ? 'function' : 'procedure');
  }

  /** The header from the name on. */
  private get signature(): string {
    const modeOf = ({ passing }: Parameter): string => (passing === 'value' ? '' : `${this.cased(passing)} `);
    const list = grouped(this.header.parameters, modeOf).join('; ');
    return `${this.name}${inBrackets(list)}${this.resultType ? `: ${this.resultType}` : ''};`;
  }

  private asMethod(): TextEdit[] {
    const { owner, hasInstance, self } = this.region.facts.frame;
    const keywords = hasInstance ? this.keyword : `${this.cased('class')} ${this.keyword}`;
    const isStatic = !hasInstance && self?.type.kind !== 'classReference';
    const methods = [`${keywords} ${this.signature}${isStatic ? ' static;' : ''}`];
    const members = addMembers(owner!, { visibility: 'private', fields: [], methods });
    if (members.length === 0) refuse(reasons.noPlace);
    return [...members, this.place([`${keywords} ${qualifierOf(owner)}${this.signature}`, ...this.body()])];
  }

  private asRoutine(): TextEdit[] {
    const { layout, next } = this;
    const heading = `${this.keyword} ${this.signature}`;
    const callsBack = this.region.uses.some(({ symbol }) => symbol?.kind === 'routine' && symbol.declaration === next);
    if (!callsBack || next.kind !== 'routine') return [this.place([heading, ...this.body()])];
    // It calls the routine that calls it, so its body must come second.
    const end = layout.endWithSemicolon(next.body!.current);
    return [
      this.place([`${heading} ${this.cased('forward')};`]),
      layout.linesAfter(end, ['', this.indent + heading, ...this.body()]),
    ];
  }

  private get indent(): string {
    return this.layout.indentAt(startOf(this.next)) + (this.region.target === 'nested' ? this.layout.step : '');
  }

  private place([heading, ...rest]: readonly string[]): TextEdit {
    const { layout, indent } = this;
    return layout.linesBefore(startOf(this.next), [
      ...this.hoisting.lines(layout, indent),
      indent + heading,
      ...rest,
      '',
    ]);
  }

  private body(): string[] {
    const { header, indent, cased } = this;
    const inner = indent + this.layout.step;
    const locals = grouped(header.locals).map((group) => `${inner}${group};`);
    const prologue = [...this.exits.prologue(this.ownResult), ...header.prologue].map((it) => `${inner}${it};`);
    return [
      ...(locals.length > 0 ? [indent + cased('var'), ...locals] : []),
      indent + cased('begin'),
      ...prologue,
      ...this.withEpilogue(inner),
      `${indent}${cased('end')};`,
    ];
  }

  /** Where the old routine may go on after an exception, the epilogue runs then too. */
  private withEpilogue(indent: string): string[] {
    const { cased } = this;
    const { epilogue } = this.header;
    const inner = indent + this.layout.step;
    const at = (margin: string): string[] => epilogue.map((statement) => `${margin}${statement};`);
    if (epilogue.length === 0 || !this.region.isGuarded) return [...this.withSubjects(indent, epilogue), ...at(indent)];
    return [
      indent + cased('try'),
      ...this.withSubjects(inner, []),
      indent + cased('finally'),
      ...at(inner),
      `${indent}${cased('end')};`,
    ];
  }

  private withSubjects(indent: string, epilogue: readonly string[]): string[] {
    const { layout, cased, region } = this;
    const { renamings, name: oldResult } = this.header.result;
    const { subjects, holders } = region.withs;
    const jumps = this.exits.edits(layout, { oldResult, newResult: this.ownResult, epilogue });
    const edits = [...jumps, ...renamings.filter(({ span }) => region.holds(span))];
    if (subjects.length === 0) return [this.text.at(indent, edits)];
    const textOf = (subject: Expression): string => {
      const inside = renamings.filter(({ span }) => contains(subject, span));
      return holders.get(subject)?.name ?? editedText(layout.file, startOf(subject), endOf(subject), inside);
    };
    return [
      `${indent}${cased('with')} ${subjects.map(textOf).join(', ')} ${cased('do')}`,
      indent + cased('begin'),
      this.text.at(indent + layout.step, edits),
      `${indent}${cased('end')};`,
    ];
  }

  /** A `with` or a variable may hide `Result`. */
  private get ownResult(): string {
    const { saysResult, statements, withs, uses } = this.region;
    const isInWith = withs.subjects.length > 0 || statements.flatMap(descendantsOf).some(({ kind }) => kind === 'with');
    const isTaken = uses.some(({ name, symbol }) => name.text.toLowerCase() === 'result' && symbol?.name);
    return saysResult && !isInWith && !isTaken ? 'Result' : this.name;
  }

  private call(): TextEdit {
    const { layout, header, region } = this;
    const { start, end, takesSemicolon } = this.text;
    const target = header.result.returned ? `${header.result.returned.target} := ` : '';
    const call =
      target + CARET_TO_RENAME + this.name + inBrackets(header.parameters.map(({ argument }) => argument).join(', '));
    // Where `begin` stood under its `if`, the call is indented as a single statement is.
    const [owner] = region.ancestors;
    const isUnderOwner = layout.startsLine(start) && layout.indentAt(start) === layout.indentAt(startOf(owner));
    const step = owner.kind !== 'block' && isUnderOwner && isCompound(region.statements[0]) ? layout.step : '';
    const statement = this.exits.callText(call, layout, layout.indentAt(start) + step, this.cased);
    return layout.replace(start, end, step + statement + (takesSemicolon ? ';' : ''));
  }
}
