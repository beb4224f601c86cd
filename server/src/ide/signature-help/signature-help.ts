import type { Locale } from '../../diagnostics/diagnostic';
import type { VariableSymbol } from '../../semantics/model/symbols';
import { typeName } from '../../semantics/model/type-names';
import { tokenAt } from '../../syntax/written-tokens';
import type { SourceFile } from '../../text/source-file';
import type { Workspace } from '../../workspace/workspace';
import { declaredTypeText } from '../describe-symbol';
import { documentationOf } from '../documentation';
import { builtInDocs } from '../intrinsic-docs';
import { hasValue } from '../site/nesting';
import { type OpenCall, openCallAt, type Overload, viableOverloads } from '../site/open-call';
import { Site } from '../site/site';
import { initialMark, writtenText } from '../written-text';

export interface SignatureForm {
  readonly label: string;
  /** Where each parameter lies in the label. */
  readonly parameters: readonly (readonly [start: number, end: number])[];
  /** Past the last parameter when there are too many arguments. */
  readonly activeParameter: number;
  /** Markdown. */
  readonly documentation: string;
  /** It can take the arguments written so far. */
  readonly isViable: boolean;
}

interface Signatures {
  readonly forms: readonly SignatureForm[];
  readonly active: number;
}

function labelled(
  start: string,
  parameters: readonly string[],
  end: string,
): Pick<SignatureForm, 'label' | 'parameters'> {
  let position = start.length;
  const ranges = parameters.map(({ length }): [number, number] => [position, (position += length + 2) - 2]);
  return { label: `${start}${parameters.join('; ')}${end}`, parameters: ranges };
}

const gathersRest = ({ declaration }: VariableSymbol): boolean =>
  declaration?.kind === 'parameters' && declaration.takesRest === true;

function parameterLabel(parameter: VariableSymbol, isSpecialized: boolean): string {
  const { mode, text, typeNode, type, defaultValue } = parameter;
  const written = typeNode ? `: ${isSpecialized ? typeName(type) : declaredTypeText(parameter)}` : '';
  const prefix = gathersRest(parameter) ? 'params ' : mode === 'value' ? '' : `${mode} `;
  return `${prefix}${text}${written}${defaultValue ? ` ${initialMark(defaultValue)} ${writtenText(defaultValue)}` : ''}`;
}

function overloadForm(
  { symbol, signature }: Overload,
  call: OpenCall,
): Pick<SignatureForm, 'label' | 'parameters' | 'activeParameter'> {
  const { parameters, result, takesExtraArguments } = signature;
  const isDeclared = symbol?.kind === 'routine' || symbol?.kind === 'property';
  const isSpecialized = !isDeclared || !!symbol.scope?.stage.isSilent || call.callee.group?.typeArguments !== undefined;
  const labels = parameters.map((parameter) => parameterLabel(parameter, isSpecialized));
  if (takesExtraArguments && !parameters.some(gathersRest)) labels.push('...');
  const [open, close] = symbol?.kind === 'property' ? '[]' : '()';
  const returned = result.kind === 'void' ? '' : `: ${isSpecialized ? typeName(result) : declaredTypeText(symbol)}`;
  const index = call.args.length - 1;
  return {
    ...labelled(`${symbol?.text ?? ''}${open}`, labels, close + returned),
    activeParameter: takesExtraArguments ? Math.min(index, labels.length - 1) : index,
  };
}

/** The kind of value that an intrinsic's first parameter takes, where its forms differ in that. */
function kindWanted(parameter = ''): string | undefined {
  if (/: (Text|TypedFile)$/.test(parameter)) return parameter.endsWith('Text') ? 'text' : 'typed';
  return /: array|Arrays/.test(parameter) ? 'array' : undefined;
}

function intrinsicForms(site: Site, name: string, { args }: OpenCall, locale: Locale): Signatures | undefined {
  const docs = builtInDocs(name);
  const type = site.evaluate(args[0])?.type;
  const given = type?.kind === 'file' ? type.form : type?.kind === 'array' ? type.kind : undefined;
  const index = args.length - 1;
  const forms = (docs?.signatures ?? []).flatMap((signature) => {
    const [, list, rest] = /\((.*)\)(.*)/.exec(signature) ?? [];
    if (!docs || !list) return [];
    const parameters = list.split('; ');
    const activeParameter = list.endsWith('...') ? Math.min(index, parameters.length - 1) : index;
    const isViable = activeParameter < parameters.length;
    const form = { ...labelled(`${name}(`, parameters, `)${rest}`), activeParameter, isViable };
    return [{ ...form, documentation: docs.summary[locale], wants: kindWanted(parameters[0]) }];
  });
  const best =
    forms.find(({ isViable, wants }) => isViable && wants === given) ?? forms.find(({ isViable }) => isViable);
  return forms.length ? { forms, active: best ? forms.indexOf(best) : 0 } : undefined;
}

function formsOf(workspace: Workspace, site: Site, call: OpenCall, locale: Locale): Signatures | undefined {
  const { callee, overloads } = call;
  if (callee.symbol?.kind === 'intrinsic') return intrinsicForms(site, callee.symbol.text, call, locale);
  if (!overloads.length) return undefined;
  const viable = viableOverloads(site, call);
  const best = viable[0] ?? overloads.find(({ signature }) => signature.parameters.length >= call.args.length);
  return {
    forms: overloads.map((overload) => ({
      ...overloadForm(overload, call),
      documentation: overload.symbol ? documentationOf(workspace, overload.symbol, locale) : '',
      isViable: viable.includes(overload),
    })),
    active: Math.max(0, overloads.indexOf(best)),
  };
}

/** The forms of the innermost call that is open at an offset. Casts, sets and plain brackets are looked through. */
export function signatureHelp(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
  locale: Locale,
): Signatures | undefined {
  const module = workspace.moduleOf(file);
  if (!module) return undefined;
  module.checkDeclarations();
  const token = tokenAt(file, offset);
  if (token?.kind === 'comment' && token.start < offset) return undefined;
  const site = new Site(module, file, offset);
  const { levels, host } = site.nesting;
  if (host.kind !== 'statements' && !hasValue(host, host.clause)) return undefined;
  for (let depth = levels.length - 1; levels[depth].kind === 'brackets'; depth--) {
    const call = openCallAt(site, depth);
    const found = call && formsOf(workspace, site, call, locale);
    if (found) return found;
  }
  return undefined;
}
