import { renaming } from '../../diagnostics/catalogue/renaming';
import type { Locale } from '../../diagnostics/diagnostic';
import type { PascalSymbol } from '../../semantics/model/symbols';
import type { SourceFile } from '../../text/source-file';
import { fileOf, type Span, type TextEdit, textOf, touches } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { bodyOf } from '../counterpart';
import { type Mention, mentionAt } from '../cursor';
import { enclosingRoutine } from '../definition';
import { moduleName, qualifiedName } from '../describe-symbol';
import type { RenameResult, Work } from '../language';
import { extentOf } from '../outline';
import { oncePerPlace, searchFor } from '../references';
import { identityOf, isLocal, placeKey } from '../search/identity';
import { fixed, spanOf, spellingsOf } from '../search/occurrences';
import { familyOf } from '../search/relatives';
import type { Search } from '../search/search';
import { LeftBehind } from './left-behind';
import { mayChange, type Notice, notice, placeText, refusalOfName, refusalOfSymbol } from './refusals';
import { type BuildSurvey, surveyOf, type Use } from './survey';
import { type Change, Trial } from './trial';
import { UnitFiles } from './unit-files';

/** Only a name can be renamed: not an operator, a bracket, `inherited` or the file name after `in`. */
function namedAt(workspace: Workspace, file: SourceFile, offset: number): Mention | undefined {
  const mention = mentionAt(workspace, file, offset);
  return mention?.node.kind === 'name' && touches(mention.node, file, offset) ? mention : undefined;
}

export function prepareRename(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
  locale: Locale,
): { span: Span } | { refusal: string } | undefined {
  const mention = namedAt(workspace, file, offset);
  if (mention?.node.kind !== 'name') return undefined;
  const refusal = refusalOfSymbol(workspace, mention);
  const { node, symbol, cursor } = mention;
  return refusal ? { refusal: refusal(locale) } : { span: spanOf({ node, symbol, path: cursor.path.slice(0, -1) }) };
}

/** The outermost routine that holds all uses of a local name. */
function reachOf({ symbol, cursor }: Mention): Span | undefined {
  const [root] = cursor.path;
  if (!isLocal(symbol) || root.kind !== 'routine') return undefined;
  const routine = root.body ? undefined : enclosingRoutine(cursor);
  return fixed(extentOf((routine && bodyOf(routine)) ?? root));
}

/** A form knows no `&`, and an attribute that was written without its ending stays so. */
function replacementFor({ word, origin }: Use, oldName: string, newName: string): string {
  const isShortened = word.length < spellingsOf(oldName)[0].length;
  const text = isShortened ? newName.replace(/(?<=.)attribute$/i, '') : newName;
  return origin === 'form' ? text.replace('&', '') : text;
}

class Renaming {
  private readonly search: Search;
  private readonly oldName: string;
  private readonly leftBehind: LeftBehind;
  private readonly unitFiles: UnitFiles | undefined;
  /** Of the modules that the change can affect. */
  private readonly surveys: BuildSurvey[] = [];
  private readonly renamed: Use[] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly mention: Mention,
    private readonly newName: string,
  ) {
    const { symbol } = mention;
    const unit = symbol.kind === 'unit' ? symbol.unit : undefined;
    this.oldName = unit ? moduleName(unit) : symbol.text;
    this.search = searchFor(workspace, mention);
    this.leftBehind = new LeftBehind(spellingsOf(this.oldName)[0], reachOf(mention));
    this.unitFiles = unit && new UnitFiles(workspace, unit, this.oldName, newName.replaceAll('&', ''));
  }

  *run(locale: Locale): Work<RenameResult> {
    const outcome = yield* this.attempt();
    this.search.end();
    if (typeof outcome === 'function') return { refusal: outcome(locale) };
    const places = new Set(outcome.edits.map(({ span }) => placeKey(span)));
    const warnings = this.leftBehind.warnings((span) => places.has(placeKey(span)));
    return { ...outcome, warnings: warnings.map((warning) => warning(locale)) };
  }

  private *attempt(): Work<Change | Notice> {
    const { workspace, mention, oldName, newName } = this;
    const { symbol } = mention;
    const early = this.unitFiles?.refusal();
    if (early) return early;
    const isOutside = (span: Span): boolean => !mayChange(workspace, mention, fileOf(span).path);
    const family: PascalSymbol[] =
      symbol.kind === 'routine' && symbol.owner ? yield* familyOf(this.search, symbol) : [symbol];
    const foreign = family.slice(1).find(({ name }) => name && isOutside(name));
    if (foreign) return notice(renaming.boundToOutside, qualifiedName(foreign), fileOf(foreign.name!).path);

    yield* this.findUses(family);
    const { gap } = this.search;
    if (gap) return notice(renaming.cutShort, gap);
    const inMacro = this.renamed.find(({ origin }) => origin === 'macro');
    if (inMacro) return notice(renaming.fromMacro, oldName, placeText(inMacro.span));
    const outside = this.renamed.find(({ span }) => isOutside(span));
    if (outside) return notice(renaming.usedOutside, oldName, placeText(outside.span));

    const edits: TextEdit[] = this.renamed.map((use) => ({
      span: use.span,
      text: replacementFor(use, oldName, newName),
    }));
    const ofFiles = this.unitFiles?.change(this.renamed.flatMap(({ inPath }) => inPath ?? []));
    const change = {
      edits: oncePerPlace([...edits, ...(ofFiles?.edits ?? [])]).filter(({ span, text }) => textOf(span) !== text),
      movedFiles: ofFiles?.movedFiles ?? [],
    };
    return (yield* new Trial(workspace, change).objection(this.surveys, [oldName, newName])) ?? change;
  }

  private *findUses(family: readonly PascalSymbol[]): Work<void> {
    const { workspace, search, leftBehind, surveys, renamed } = this;
    const identities = new Set(family.map(identityOf));
    const names = [this.oldName, this.newName];
    const [oldWords, newWords] = names.map((name) => spellingsOf(name.toLowerCase()));
    yield* search.eachModule([...oldWords, ...newWords], function* (module, reading) {
      const survey = yield* surveyOf(workspace, module, names);
      let isAffected = false;
      for (const use of survey.uses) {
        const isMeant = use.identity !== undefined && identities.has(use.identity);
        if (isMeant) renamed.push(use);
        else if (use.identity === undefined && oldWords.includes(use.word.toLowerCase()))
          leftBehind.addUnknown(use.span);
        isAffected ||= isMeant || newWords.includes(use.word.toLowerCase());
      }
      if (isAffected) surveys.push({ ...survey, reading });
      leftBehind.addInactiveIn(module);
      leftBehind.addSkippedIn(module, survey);
    });
    yield* leftBehind.addUnread(search);
  }
}

/** Renames the symbol at an offset everywhere, after trying the change out on a copy of the workspace. */
export function* pascalRename(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
  newName: string,
  locale: Locale,
): Work<RenameResult> {
  const mention = namedAt(workspace, file, offset);
  if (!mention) return { refusal: renaming.nothingHere[locale] };
  const refusal = refusalOfSymbol(workspace, mention) ?? refusalOfName(mention.symbol, newName.trim());
  return refusal ? { refusal: refusal(locale) } : yield* new Renaming(workspace, mention, newName.trim()).run(locale);
}
