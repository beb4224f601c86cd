import type { Structure } from '../../semantics/model/structure';
import type { Declaration, StructureTypeNode } from '../../syntax/tree';
import { endOf, fileOf, startOf, type TextEdit } from '../../text/span';
import { Layout } from '../editing/layout';

interface NewMembers {
  readonly visibility: 'private' | 'protected' | 'public' | 'published';
  readonly fields: readonly string[];
  /** Methods, and whatever else may follow a method. */
  readonly methods: readonly string[];
  /** The member that needs them, and so must come after them. */
  readonly before?: Declaration;
}

class MemberWriter {
  private readonly layout: Layout;
  private readonly outer: string;
  private readonly inner: string;

  constructor(
    private readonly structure: Structure,
    private readonly node: StructureTypeNode,
    private readonly added: NewMembers,
  ) {
    const layout = (this.layout = Layout.at(node));
    const leading = node.members.filter((member) => layout.startsLine(startOf(member)));
    const mark = leading.find(({ kind }) => kind === 'visibility');
    const member = leading.find(({ kind }) => kind !== 'visibility');
    this.outer = layout.indentAt(startOf(mark ?? node));
    this.inner = member ? layout.indentAt(startOf(member)) : this.outer + layout.step;
  }

  edits(): TextEdit[] {
    const { members } = this.node;
    const { visibility, before } = this.added;
    const earlier = before ? members.slice(0, members.indexOf(before)) : members;
    const marks = earlier.filter((member) => member.kind === 'visibility');
    const mark = marks.findLast(({ level }) => level.endsWith(visibility));
    if (mark) {
      const next = marks[marks.indexOf(mark) + 1] as Declaration | undefined;
      return this.intoSection(earlier.slice(earlier.indexOf(mark), next && earlier.indexOf(next)));
    }
    const { fields, methods } = this.added;
    const lines = this.indented([...fields, ...methods]);
    const section = [this.mark(visibility), ...lines];
    if (visibility !== 'private') return this.atEnd(marks.length || visibility !== 'public' ? section : lines);
    if (marks.length) return [this.layout.linesBefore(startOf(marks[0]), section)];
    if (!before) return this.atEnd(section);
    // The members from `before` on keep the visibility that they had with no word.
    const isPublishing = this.structure.lineage().some((level) => level.node?.origin.switches.typeInfo);
    return [this.layout.linesBefore(startOf(before), [...section, this.mark(isPublishing ? 'published' : 'public')])];
  }

  /** `section` starts with its visibility word. */
  private intoSection(section: readonly Declaration[]): TextEdit[] {
    const { fields, methods } = this.added;
    const last = section[section.length - 1];
    // A field's type may be one that the section declares.
    if (section.some(({ kind }) => kind === 'section'))
      return this.after(last, this.indented([...fields.map((field) => `var ${field}`), ...methods]));
    const lastField = section.findLast(({ kind }) => kind === 'variables') ?? section[0];
    if (lastField === last) return this.after(last, this.indented([...fields, ...methods]));
    return [...this.after(lastField, this.indented(fields)), ...this.after(last, this.indented(methods))];
  }

  private atEnd(lines: readonly string[]): TextEdit[] {
    const { layout, node } = this;
    const last = node.members.at(-1);
    if (last) return this.after(last, lines);
    const closer = layout.previous(endOf(node))!;
    if (closer.text === 'end') return [layout.linesAfter(layout.previous(closer.start)!.end, lines)];
    // `class(TBase, IFace);` gets an `end`.
    return [layout.insert(endOf(node), ['', ...lines, this.mark('end')].join(layout.newline))];
  }

  private after(member: Declaration, lines: readonly string[]): TextEdit[] {
    if (lines.length === 0) return [];
    const { layout } = this;
    const end = layout.endWithSemicolon(member);
    const edit = layout.linesAfter(end, lines);
    return member.kind === 'visibility' || layout.previous(end)?.text === ';'
      ? [edit]
      : [layout.insert(end, ';'), edit];
  }

  private indented(lines: readonly string[]): string[] {
    return lines.map((line) => this.inner + line);
  }

  private mark(word: string): string {
    return this.outer + this.layout.cased(word, startOf(this.node));
  }
}

/** Declares members in a section of the right visibility, making one if need be. Empty when includes split the type. */
export function addMembers(structure: Structure, added: NewMembers): TextEdit[] {
  const { node } = structure;
  const isWhole = node && !node.origin.fromMacro && node.members.every((member) => fileOf(member) === fileOf(node));
  return isWhole && added.fields.length + added.methods.length > 0
    ? new MemberWriter(structure, node, added).edits()
    : [];
}
