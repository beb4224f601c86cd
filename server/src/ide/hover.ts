import { type Locale, phrase, render } from '../diagnostics/diagnostic';
import { gapOf, typeOf } from '../semantics/annotations';
import { describeGap } from '../semantics/lookup/doubt';
import type { PascalSymbol } from '../semantics/model/symbols';
import type { Module } from '../semantics/module';
import type { SourceFile } from '../text/source-file';
import { touches } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import { inlineCode, withCodeSpans } from './comment-markdown';
import { cursorAt, inclusionAt, type Mention, mentionAt, nameAt } from './cursor';
import { holdsAddedMembers } from '../semantics/pascalabc/members';
import { declaredTypeNode, declaredTypeText, describeBareType, describeSymbol, moduleName } from './describe-symbol';
import { commentOn, documentationOf } from './documentation';
import { enclosingRoutine } from './definition';
import { builtInDocs } from './intrinsic-docs';
import type { Hover } from './language';
import { signatureText, substitutionsIn, typeText } from './written-text';

const IN_UNIT = phrase('Unit', 'Модуль');
const BUILT_IN = phrase('Built into the language', 'Встроено в язык');

const IN_DOUBT = phrase('It may come from {0}.', 'Возможно, это имя объявляет {0}.');

const builtInText = (name: string, locale: Locale): string => builtInDocs(name)?.summary[locale] ?? BUILT_IN[locale];

function originOf(symbol: PascalSymbol, from: Module, locale: Locale): string {
  if (symbol.kind === 'unit') return symbol.unit ? inlineCode(symbol.unit.file.path) : '';
  if (holdsAddedMembers(symbol.module)) return BUILT_IN[locale];
  if (!symbol.name && symbol.kind !== 'variable') return builtInText(symbol.text, locale);
  return symbol.module && symbol.module !== from ? `${IN_UNIT[locale]} ${inlineCode(moduleName(symbol.module))}` : '';
}

function codeOf({ symbol, cursor }: Mention): string {
  const routine = symbol.kind === 'variable' && symbol.role === 'result' ? enclosingRoutine(cursor) : undefined;
  return routine?.type === symbol.type ? `var ${symbol.text}: ${declaredTypeText(routine)}` : describeSymbol(symbol);
}

/** A member of a specialisation is shown with its real types, while its source and its comment speak of `T`. */
function typeArgumentsOf(symbol: PascalSymbol): string {
  const node = declaredTypeNode(symbol);
  const written = symbol.kind === 'routine' ? signatureText(symbol.declaration.signature) : node && typeText(node);
  return substitutionsIn(written ?? '', symbol)
    .map(([parameter, real]) => inlineCode(`${parameter} = ${real}`))
    .join(', ');
}

/** Many authors put the comment on the body. Those of other units are not read for it. */
function commentOnBody({ symbol, cursor }: Mention): string {
  const body = symbol.kind === 'routine' ? cursor.module.tail().binder.implemented.get(symbol) : undefined;
  return body ? commentOn(body.declaration, symbol.text) : '';
}

/** `string` and `file` are reserved words, and so have no symbol. */
function reservedTypeAt(workspace: Workspace, file: SourceFile, offset: number, locale: Locale): Hover | undefined {
  const node = cursorAt(workspace, file, offset)?.path.at(-1);
  const isReserved = node?.kind === 'stringType' || node?.kind === 'fileType';
  const type = isReserved && touches(node, file, offset) ? typeOf(node) : undefined;
  return (
    type && {
      span: node!,
      code: describeBareType(type),
      documentation: builtInText(node!.kind === 'fileType' ? 'file' : 'string', locale),
    }
  );
}

function doubtAt(workspace: Workspace, file: SourceFile, offset: number, locale: Locale): Hover | undefined {
  const cursor = cursorAt(workspace, file, offset);
  const name = cursor && nameAt(cursor);
  const gap = name && gapOf(name);
  return (
    gap && { span: name, code: name.text, documentation: withCodeSpans(render(IN_DOUBT, [describeGap(gap)], locale)) }
  );
}

export function pascalHover(workspace: Workspace, file: SourceFile, offset: number, locale: Locale): Hover | undefined {
  const mention = mentionAt(workspace, file, offset);
  if (mention) {
    const { symbol, span, cursor } = mention;
    const paragraphs = [
      documentationOf(workspace, symbol, locale) || commentOnBody(mention),
      typeArgumentsOf(symbol),
      originOf(symbol, cursor.module, locale),
    ];
    return { span, code: codeOf(mention), documentation: paragraphs.filter(Boolean).join('\n\n') };
  }
  const inclusion = inclusionAt(workspace, file, offset);
  if (inclusion) return { span: inclusion.span, code: `{$I ${inclusion.file.path}}`, documentation: '' };
  return doubtAt(workspace, file, offset, locale) ?? reservedTypeAt(workspace, file, offset, locale);
}
