import { forms } from '../../diagnostics/catalogue/forms';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { PascalSymbol } from '../../semantics/model/symbols';
import type { SourceFile } from '../../text/source-file';
import { fileOf, type Span, spanIn, startOf, touches } from '../../text/span';
import { refusalOf } from '../../workspace/refusal';
import type { Workspace } from '../../workspace/workspace';
import type { Completions } from '../completion/suggestion';
import { describeSymbol } from '../describe-symbol';
import { documentationOf } from '../documentation';
import type { OutlineItem, PartialLanguage } from '../language';
import { pascalReferences } from '../references';
import { pascalRename } from '../rename/rename';
import { tidy } from '../tidy-diagnostics';
import { BoundForm } from './binding';
import { checkForm } from './checks';
import { completeInForm } from './completion';
import { parseForm } from './parser';
import { type FormObject, isBinaryForm } from './tree';

const UNIT_EXTENSIONS = ['pas', 'pp', 'PAS', 'PP'];

const rootOf = (file: SourceFile): FormObject | undefined =>
  isBinaryForm(file.text) || refusalOf(file) ? undefined : parseForm(file).root;

/** Undefined for a form with no unit beside it. */
function bind(workspace: Workspace, file: SourceFile, root = rootOf(file)): BoundForm | undefined {
  const paths = UNIT_EXTENSIONS.map((extension) => file.path.replace(/\w+$/, extension));
  const path = paths.find((each) => workspace.isOpen(each) || workspace.host.kindOf(each) === 'file');
  const module = root && path ? workspace.moduleAt(path) : undefined;
  return root && module && new BoundForm(root, module);
}

function diagnosticsOf(workspace: Workspace, file: SourceFile): readonly Diagnostic[] {
  const span = spanIn(file, 0, 0);
  if (isBinaryForm(file.text)) return [{ message: forms.binary, span, args: [] }];
  const refusal = refusalOf(file);
  if (refusal) return [{ ...refusal, span }];
  const { root, diagnostics } = parseForm(file);
  const form = root && bind(workspace, file, root);
  return tidy([...diagnostics, ...(form ? checkForm(form, file.path) : [])]);
}

function outlineOf({ name, className, span, children }: FormObject, kind: OutlineItem['kind']): OutlineItem {
  const title = name ?? className;
  return {
    name: title?.text ?? '',
    detail: name ? (className?.text ?? '') : '',
    kind,
    span,
    nameSpan: title?.span ?? span,
    children: children.map((child) => outlineOf(child, 'field')),
  };
}

/** The name at an offset, and the place in the code that declares it. */
function mentionAt(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
): { span: Span; symbol: PascalSymbol; declared: Span } | undefined {
  const [name, symbol] =
    [...(bind(workspace, file)?.symbols ?? [])].find(([{ span }]) => touches(span, file, offset)) ?? [];
  return name && symbol?.name && { span: name.span, symbol, declared: symbol.name };
}

/** The text of `.lfm`, `.dfm` and `.fmx`. A name in it is answered for as its declaration in the code would be. */
export function formLanguage(
  workspace: Workspace,
): PartialLanguage & { complete(file: SourceFile, offset: number): Completions | undefined } {
  return {
    id: 'pascal-form',
    *diagnostics(file) {
      yield;
      return diagnosticsOf(workspace, file);
    },
    outline(file) {
      const root = rootOf(file);
      return root ? [outlineOf(root, 'class')] : [];
    },
    definition(file, offset) {
      const { symbol, declared } = mentionAt(workspace, file, offset) ?? {};
      // A handler is wanted for its body.
      const body = symbol?.kind === 'routine' ? symbol.module?.tail().binder.implemented.get(symbol) : undefined;
      return body?.declaration.name ?? declared;
    },
    hover(file, offset) {
      const mention = mentionAt(workspace, file, offset);
      if (!mention) return undefined;
      const { span, symbol } = mention;
      return { span, code: describeSymbol(symbol), documentation: documentationOf(workspace, symbol) };
    },
    complete(file, offset) {
      const form = bind(workspace, file);
      return form && completeInForm(form, file, offset);
    },
    *references(file, offset) {
      const declared = mentionAt(workspace, file, offset)?.declared;
      return declared ? yield* pascalReferences(workspace, fileOf(declared), startOf(declared)) : [];
    },
    *rename(file, offset, newName, locale) {
      const declared = mentionAt(workspace, file, offset)?.declared ?? spanIn(file, offset, offset);
      return yield* pascalRename(workspace, fileOf(declared), startOf(declared), newName, locale);
    },
  };
}
