import type { Locale } from '../../diagnostics/diagnostic';
import { EQUAL, BY_OPERATOR, UNFIT } from '../../semantics/conversions/fit';
import { equalSignatures } from '../../semantics/conversions/equality';
import { rankBuiltIn } from '../../semantics/conversions/rank';
import { descendsFrom } from '../../semantics/model/ancestry';
import { routinesOf } from '../../semantics/declarations/implementations';
import { takesBareRoutines } from '../../semantics/model/modes';
import type { PascalSymbol, TypeSymbol } from '../../semantics/model/symbols';
import { hostOf, isLoose } from '../../semantics/model/type-queries';
import type { Type } from '../../semantics/model/types';
import { Value } from '../../semantics/model/value';
import { deprecationOf } from '../../semantics/warnings/deprecation';
import type { NameKey } from '../../syntax/names';
import { words } from '../../syntax/parser/directive-words';
import { textOf } from '../../text/span';
import { cached } from '../../workspace/projects/lazy';
import type { Workspace } from '../../workspace/workspace';
import { declaredTypeText, describeSymbol, moduleName } from '../describe-symbol';
import { documentationOf } from '../documentation';
import { builtInDocs } from '../intrinsic-docs';
import type { Site } from '../site/site';
import { lastText } from '../site/words';
import { signatureText, typeParametersText } from '../written-text';
import type { QualifiedIntent } from './intent';
import {
  type Candidate,
  Distance,
  type Documentation,
  type Suggestion,
  type SuggestionKind,
  Suitability,
} from './suggestion';
import type { VisibleSymbol } from './visible-symbols';

/** First among the standard names, so that `int` gives `Integer` and not `Int64`. */
const EVERYDAY = words('integer boolean real double char true false writeln readln length inc dec exit');

function typeKind({ declaration, parameter }: TypeSymbol): SuggestionKind {
  const node = declaration?.type;
  if (node?.kind === 'enumType') return 'enum';
  if (node?.kind !== 'structureType') return parameter ? 'typeParameter' : 'type';
  return node.flavor === 'record' ? 'record' : node.flavor.endsWith('interface') ? 'interface' : 'class';
}

function kindOf(symbol: PascalSymbol): SuggestionKind {
  switch (symbol.kind) {
    case 'constant':
      return symbol.enumeration ? 'enumMember' : 'constant';
    case 'variable':
      return symbol.role === 'field' ? 'field' : symbol.role === 'typedConstant' ? 'constant' : 'variable';
    case 'type':
      return typeKind(symbol);
    case 'routine':
      return symbol.keyword === 'constructor' ? 'constructor' : symbol.owner ? 'method' : 'routine';
    case 'intrinsic':
      return 'routine';
    default:
      return symbol.kind;
  }
}

/** Reading them from the text was most of the cost of a list. */
const signatureTexts = new WeakMap<PascalSymbol, string>();

function detailOf(symbol: PascalSymbol): string | undefined {
  switch (symbol.kind) {
    case 'routine': {
      const others = routinesOf(symbol).length - 1;
      const text = signatureTexts.get(symbol) ?? signatureText(symbol.declaration.signature, symbol);
      signatureTexts.set(symbol, text);
      return text + (others ? ` (+${others})` : '');
    }
    case 'intrinsic':
      return builtInDocs(symbol.text)?.signatures[0].replace(/^\w+ \w+/, '');
    case 'variable':
    case 'property':
    case 'constant':
      return `: ${declaredTypeText(symbol)}`;
    case 'type':
      return typeParametersText(symbol.declaration?.typeParameters ?? []);
    default:
      return undefined;
  }
}

const isDeprecated = (symbol: PascalSymbol): boolean =>
  (symbol.kind === 'routine' ? routinesOf(symbol) : [symbol]).every(deprecationOf);

export function documentSymbol(workspace: Workspace, symbol: PascalSymbol, locale: Locale): Documentation {
  const builtIn = symbol.name || symbol.kind === 'variable' ? undefined : builtInDocs(symbol.text);
  return {
    code: builtIn?.signatures.join('\n') || describeSymbol(symbol),
    documentation: builtIn?.summary[locale] ?? documentationOf(workspace, symbol, locale),
  };
}

function needsArguments(symbol: PascalSymbol): boolean {
  if (symbol.kind === 'routine') return routinesOf(symbol).every(({ signature }) => signature.required > 0);
  const forms = symbol.kind === 'intrinsic' ? builtInDocs(symbol.text)?.signatures : undefined;
  return !!forms && !/^(Write|Read)Ln$/.test(symbol.text) && forms.every((form) => form.includes('('));
}

const hasSignatureOf = (symbol: PascalSymbol, type: Type): boolean =>
  symbol.kind === 'routine' &&
  type.kind === 'procedure' &&
  routinesOf(symbol).some(({ signature }) => equalSignatures(signature, type.signature()));

/** Turns the symbols that are visible at one site into candidates. */
export class SymbolCandidates {
  private readonly fits = new Map<Type, number>();
  private readonly expectedMembers: ReadonlySet<NameKey>;
  private readonly addsBrackets: boolean;

  constructor(
    private readonly site: Site,
    private readonly intent: QualifiedIntent,
    private readonly expected: readonly Type[],
    isBeforeBracket: boolean,
  ) {
    const members = expected.flatMap((type) => (type.kind === 'enum' ? hostOf(type).members : []));
    this.expectedMembers = new Set(members.map(({ key }) => key));
    const isCalled = lastText(intent.before) !== '@' && !expected.some(({ kind }) => kind === 'procedure');
    this.addsBrackets = isCalled && !isBeforeBracket && site.nesting.host.kind === 'statements';
  }

  of({ symbol, distance, isAmiss }: VisibleSymbol): Candidate {
    // By name, since a unit may pass another's members on as constants of its own.
    const isExpectedMember = symbol.kind === 'constant' && this.expectedMembers.has(symbol.key);
    const isEveryday = distance >= Distance.BuiltIn && EVERYDAY.has(symbol.text.toLowerCase());
    const ownDistance = isEveryday ? Distance.BuiltIn - 1 : distance;
    return {
      name: symbol.text,
      // However far its unit is, it must outlast the cutting of a long list.
      distance: isExpectedMember ? Distance.ExpectedMember : ownDistance,
      suitability: () => (isAmiss ? Suitability.Unlikely : this.suitabilityOf(symbol)),
      suggest: () => this.suggest(symbol),
    };
  }

  private suggest(symbol: PascalSymbol): Suggestion {
    const { name, module, owner } = symbol;
    // A reserved word is a name after `&`.
    const isEscaped = name && name.end - name.start === symbol.text.length + 1 && !name.origin.fromMacro;
    const text = (this.needsAddress(symbol) ? '@' : '') + (isEscaped ? textOf(name) : symbol.text);
    const opensCall = this.addsBrackets && needsArguments(symbol);
    return {
      label: symbol.text,
      kind: kindOf(symbol),
      detail: detailOf(symbol),
      origin: owner?.name ?? (module && module !== this.site.module ? moduleName(module) : undefined),
      text,
      around: opensCall ? [`${text}(`, ')'] : undefined,
      opensCall,
      isDeprecated: isDeprecated(symbol),
      document: (workspace, locale) => documentSymbol(workspace, symbol, locale),
    };
  }

  /** In the modes fpc and objfpc a routine is passed as `@Name`. */
  private needsAddress(symbol: PascalSymbol): boolean {
    const { switches } = this.site;
    const { qualifier, before } = this.intent;
    if (qualifier || lastText(before) === '@' || takesBareRoutines(switches)) return false;
    return this.expected.some((type) => hasSignatureOf(symbol, type));
  }

  private suitabilityOf(symbol: PascalSymbol): number {
    const { wanted, qualifier, before } = this.intent;
    const { kind } = symbol;
    const routine = this.site.context.scope.frame?.routine;
    if (lastText(before) === 'inherited' && !qualifier && symbol.key === routine?.key) return Suitability.SameType;
    if (kind === 'unit' || isDeprecated(symbol)) return Suitability.Unlikely;
    if (wanted === 'statement') return kind === 'constant' && !qualifier ? Suitability.Unlikely : Suitability.Plain;
    const best = Math.min(...this.expected.map((type) => this.fitOf(symbol, type)));
    if (best < BY_OPERATOR) return best <= EQUAL ? Suitability.SameType : Suitability.Fits;
    const givesNothing =
      kind === 'routine'
        ? symbol.keyword === 'procedure' || symbol.keyword === 'destructor'
        : kind === 'intrinsic' && !builtInDocs(symbol.text)?.signatures[0].startsWith('function');
    return givesNothing && wanted !== 'accessor' ? Suitability.Unlikely : Suitability.Plain;
  }

  private fitOf(symbol: PascalSymbol, to: Type): number {
    if (hasSignatureOf(symbol, to)) return EQUAL;
    if (symbol.kind === 'routine' && symbol.keyword === 'constructor')
      return this.intent.qualifier && to.kind === 'structure' ? EQUAL : UNFIT;
    const { type } = symbol;
    if (symbol.kind === 'type') {
      // A class makes instances, and a scoped enumeration holds values.
      const base = to.kind === 'classReference' ? to.target() : to;
      const isMaker = type.kind === 'structure' && type.flavor === 'class' && descendsFrom(type, base);
      return isMaker || (type === to && to.kind === 'enum') ? BY_OPERATOR - 1 : UNFIT;
    }
    if (isLoose(type) || ['void', 'variant', 'untyped'].includes(type.kind)) return UNFIT;
    const { context, blank } = this.site;
    const rankType = (): number =>
      Math.min(...this.expected.map((it) => rankBuiltIn(context, new Value(blank, type), it)));
    return cached(this.fits, type, rankType);
  }
}
