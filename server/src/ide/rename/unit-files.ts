import { renaming } from '../../diagnostics/catalogue/renaming';
import type { Module } from '../../semantics/module';
import { SourceFile } from '../../text/source-file';
import { fileOf, type Span, spanIn, startOf, type TextEdit, textOf } from '../../text/span';
import { pathsOf } from '../../workspace/file-names';
import type { Workspace } from '../../workspace/workspace';
import { formPathsOf } from '../search/forms';
import { type Notice, notice } from './refusals';
import type { Change } from './trial';

const MAIN_UNIT = /(?<=\{%MainUnit\s+)[^}]*[^}\s]/i;
const XML_VALUE = /(?<=\b(?:Value|Include)=")[^"]*/g;
/** In Lazarus's files a unit's name follows its file's, within the same item. */
const UNIT_NAME = /^(?:(?!<\/(?:Unit|Item)|<Filename)[^])*?<UnitName Value="([^"]*)"/;
const RESOURCE = /\{\$R(?:ESOURCE)?\s+'?\*(\.\w+)/gi;

/** The files that are named after a unit, and the places outside Pascal's names that name its file. */
export class UnitFiles {
  private readonly oldStem: string;
  private readonly newStem: string;

  constructor(
    private readonly workspace: Workspace,
    private readonly unit: Module,
    private readonly oldName: string,
    private readonly newName: string,
  ) {
    this.oldStem = pathsOf(workspace.host).parse(unit.file.path).name;
    const isNamedAfterIt =
      unit.syntax.head().moduleKind === 'unit' && this.oldStem.toLowerCase() === oldName.toLowerCase();
    const isLowerCase = this.oldStem === this.oldStem.toLowerCase();
    this.newStem = !isNamedAfterIt ? this.oldStem : isLowerCase ? newName.toLowerCase() : newName;
  }

  refusal(): Notice | undefined {
    const { host, projects } = this.workspace;
    const { path } = this.unit.file;
    const other = projects.contextFor(path).findUnit(this.newName, undefined, path, []);
    if (other && other.path !== path) return notice(renaming.unitExists, this.newName, other.path);
    // Where case does not count, a file that changes only its case is in its own way.
    const isOwn = host.platform !== 'linux' && this.oldStem.toLowerCase() === this.newStem.toLowerCase();
    const taken = this.moves().find(({ to }) => !isOwn && host.kindOf(to));
    return taken && notice(renaming.fileExists, taken.to);
  }

  /** `inPaths` are the file names after `in` where the unit is used. */
  change(inPaths: readonly Span[]): Change {
    const edits = [...inPaths.flatMap((span) => this.stemEdit(span)), ...this.mainUnitEdits(), ...this.projectEdits()];
    return { edits, movedFiles: this.moves() };
  }

  /** The unit, its forms, and the resources that it names with a star. One that it names in full stays. */
  private moves(): Change['movedFiles'] {
    if (this.newStem === this.oldStem) return [];
    const { host } = this.workspace;
    const { dirname, join, extname, basename } = pathsOf(host);
    const { path, text } = this.unit.file;
    const resources = Array.from(text.matchAll(RESOURCE), ([, extension]) =>
      join(dirname(path), this.oldStem + extension),
    );
    const directives =
      text
        .match(/\{\$[^}]*\}/g)
        ?.join()
        .toLowerCase() ?? '';
    const companions = [...formPathsOf(host, path), ...resources].filter(
      (each) => !directives.includes(basename(each).toLowerCase()),
    );
    return [...new Set([path, ...companions])]
      .filter((from) => host.kindOf(from) === 'file')
      .map((from) => ({ from, to: join(dirname(from), this.newStem + extname(from)) }));
  }

  private stemEdit(span: Span): TextEdit[] {
    const index = textOf(span).toLowerCase().lastIndexOf(`${this.oldStem.toLowerCase()}.`);
    if (index < 0 || this.newStem === this.oldStem) return [];
    const start = startOf(span) + index;
    return [{ span: spanIn(fileOf(span), start, start + this.oldStem.length), text: this.newStem }];
  }

  private namesUnit(file: SourceFile, written: string): boolean {
    const { dirname, resolve } = pathsOf(this.workspace.host);
    return (
      resolve(dirname(file.path), written.replaceAll('\\', '/')).toLowerCase() === this.unit.file.path.toLowerCase()
    );
  }

  private mainUnitEdits(): TextEdit[] {
    this.unit.syntax.tail();
    return this.unit.syntax.inclusions().flatMap(({ file }) => {
      const match = MAIN_UNIT.exec(file.text);
      if (!match || !this.namesUnit(file, match[0])) return [];
      return this.stemEdit(spanIn(file, match.index, match.index + match[0].length));
    });
  }

  private projectEdits(): TextEdit[] {
    return this.workspace.projects.workspaceProjects().flatMap((path) => {
      const file = new SourceFile(path, this.workspace.peek(path) ?? '');
      return [...file.text.matchAll(XML_VALUE)].flatMap(({ 0: value, index }) => {
        if (!this.namesUnit(file, value)) return [];
        const edits = this.stemEdit(spanIn(file, index, index + value.length));
        const [stretch = '', name = ''] = UNIT_NAME.exec(file.text.slice(index)) ?? [];
        const end = index + stretch.length - 1;
        if (name.toLowerCase() === this.oldName.toLowerCase())
          edits.push({ span: spanIn(file, end - name.length, end), text: this.newName });
        return edits;
      });
    });
  }
}
