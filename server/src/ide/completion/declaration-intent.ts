import { words } from '../../syntax/parser/directive-words';
import { HEADER_PREFIXES, hasValue, headerKeyword, isEquals, type Level, ROUTINE_KEYWORDS } from '../site/nesting';
import type { Site } from '../site/site';
import { endsOperand, hasWord, lastText, type Word } from '../site/words';
import type { Intent } from './intent';
import { AFTER_OPERAND } from './statement-intent';

const SECTIONS = 'const type var';
const ROUTINES = 'procedure function';
const METHODS = `${ROUTINES} constructor destructor`;
const GLOBALS = `${SECTIONS} ${ROUTINES} resourcestring threadvar operator generic`;
const CONVENTIONS = 'cdecl stdcall safecall register pascal';
const COMMON_DIRECTIVES = `overload inline ${CONVENTIONS} deprecated platform experimental`;
const METHOD_DIRECTIVES = 'override virtual abstract reintroduce static dynamic final message';

const CONSTANT: Intent = { wanted: 'value', keywords: 'not nil' };
const TYPE_NAME: Intent = { wanted: 'type', keywords: 'string specialize' };
const ANY_TYPE = `string array record set file packed ${ROUTINES} specialize`;
const ACCESSOR_WORDS = words('read write stored');
const BEFORE_OF = words('array set file ]');

function moduleKeywords({ part, section, earlier }: Level): string {
  const first = earlier[0]?.[0]?.text;
  const uses = !section && (first === undefined || first === part) ? 'uses' : '';
  if (part === 'unit') return 'interface';
  if (part === 'interface') return `${uses} ${GLOBALS} implementation`;
  const shared = `${uses} ${GLOBALS} constructor destructor class label begin`;
  if (part === 'implementation') return `${shared} initialization finalization end`;
  if (part === 'library') return `${shared} exports`;
  return part || uses === '' ? shared : `program unit library ${shared}`;
}

function memberKeywords({ switches }: Site, { part }: Level): string {
  if (part === 'interface' || part === 'dispinterface') return `${ROUTINES} property end`;
  if (part !== 'record') return `private protected public published strict ${METHODS} property class ${SECTIONS} end`;
  const advanced = `private public strict ${ROUTINES} constructor property class ${SECTIONS}`;
  return `case end ${switches.features.advancedrecords ? advanced : ''}`;
}

function directivesAfterHeader({ kind, part, followsHeader, earlier }: Level): string {
  if (!followsHeader) return kind === 'structure' && hasWord(earlier[0] ?? [], '[') ? 'default' : '';
  if (kind === 'routine') return `forward external assembler ${COMMON_DIRECTIVES}`;
  if (kind === 'module') return `external ${COMMON_DIRECTIVES}`;
  if (part === 'interface' || part === 'dispinterface') return `overload ${CONVENTIONS} deprecated`;
  return `${part === 'class' || part === 'object' ? METHOD_DIRECTIVES : 'static'} ${COMMON_DIRECTIVES}`;
}

function atStart(site: Site, level: Level): Intent {
  if (level.section === 'strict') return { keywords: 'private protected' };
  const directives = directivesAfterHeader(level);
  if (directives && site.isOnLine(level.earlier[0]?.at(-1) ?? site.nesting.levels.at(-2)?.earlier[0]?.at(-1)))
    return { keywords: directives };
  if (level.kind === 'module') return { keywords: `${moduleKeywords(level)} ${directives}` };
  if (level.kind === 'routine') return { keywords: `begin ${SECTIONS} label ${ROUTINES} asm ${directives}` };
  return { wanted: 'override', keywords: `${memberKeywords(site, level)} ${directives}` };
}

function inHeading(site: Site, level: Level, clause: readonly Word[]): Intent {
  const last = lastText(clause);
  if (last === 'for') return TYPE_NAME;
  if (hasWord(clause, 'helper') !== (level.part === 'helper') && !hasWord(clause, 'for')) return { keywords: 'for' };
  if (clause.length || !site.isOnLine(level.opener)) return atStart(site, level);
  return { keywords: { class: 'of abstract sealed helper end', record: 'helper end' }[level.part] ?? 'end' };
}

function inProperty(clause: readonly Word[]): Intent {
  const last = lastText(clause);
  if (last === 'property') return {};
  if (last === ':' || last === 'implements') return TYPE_NAME;
  if (ACCESSOR_WORDS.has(last)) return { wanted: 'accessor' };
  if (last === 'default' || last === 'index' || !endsOperand(clause.at(-1))) return CONSTANT;
  const clauses = ['read', 'write', 'index', 'default', 'nodefault', 'stored', 'implements'];
  return { keywords: clauses.filter((word) => !hasWord(clause, word)).join(' ') };
}

/** After the `:` or `=` that a type follows. */
function inType(site: Site, clause: readonly Word[], keywords: string): Intent {
  const last = lastText(clause);
  const isProcedural = clause.some(({ text }) => ROUTINE_KEYWORDS.has(text));
  if (last === '^' || (last === 'of' && lastText(clause, 1) === 'class')) return { wanted: 'typeAhead' };
  if (last === 'of' && isProcedural) return { keywords: 'object' };
  if (last === 'packed' || last === 'bitpacked') return { keywords: 'array record set' };
  if (last === 'reference') return { keywords: 'to' };
  if (last === 'to') return { keywords: ROUTINES };
  if (last === 'absolute') return { wanted: 'value' };
  if (BEFORE_OF.has(last)) return { keywords: 'of' };
  if (last === ':' && isProcedural) return TYPE_NAME;
  if (last === ':' || last === '=' || last === '>=') return { wanted: 'type', keywords };
  if (last === 'of') return { wanted: 'type', keywords: keywords.includes('record') ? ANY_TYPE : 'string const' };
  if (['<', ',', 'type', 'specialize'].includes(last)) return TYPE_NAME;
  if (!endsOperand(clause.at(-1))) return isProcedural ? { keywords: 'of' } : CONSTANT;
  const { top } = site.nesting;
  if (isProcedural || clause[0].text === 'case') return { keywords: 'of' };
  return top.kind === 'structure' ? { keywords: 'end' } : top.section === 'var' ? { keywords: 'absolute' } : {};
}

function inParameters(site: Site, clause: readonly Word[]): Intent {
  if (clause.length === 0) return { keywords: 'const var out constref' };
  if (clause.some(isEquals)) return endsOperand(clause.at(-1)) ? AFTER_OPERAND : CONSTANT;
  return hasWord(clause, ':') ? inType(site, clause, 'string array file specialize') : {};
}

function inBrackets(site: Site, clause: readonly Word[]): Intent {
  const { top, host, levels } = site.nesting;
  const isDirect = levels.at(-2) === host;
  const outer = host.clause.slice(0, -1);
  if (endsOperand(clause.at(-1)) && !hasWord(clause, ':')) return {};
  if (hasValue(host, outer))
    return top.part === '(' && !hasWord(clause, ':') ? { ...CONSTANT, wanted: 'field' } : CONSTANT;
  if (host.section === 'heading') return top.part === '(' ? { wanted: 'type', keywords: 'specialize' } : CONSTANT;
  const last = lastText(outer);
  const isHeader = headerKeyword(outer) !== undefined || ROUTINE_KEYWORDS.has(last);
  if (isDirect && (isHeader || (hasWord(outer, 'property') && !hasWord(outer, ':')))) return inParameters(site, clause);
  if (top.part === '[' || endsOperand(levels.at(-2)?.clause.at(-2)))
    return outer[0]?.text === 'program' ? {} : CONSTANT;
  // What is left are the members of an enumeration and the fields of a variant.
  if (hasWord(clause, ':')) return inType(site, clause, ANY_TYPE);
  return lastText(clause) === '=' ? CONSTANT : {};
}

export function declarationIntent(site: Site, clause: readonly Word[]): Intent {
  const { top } = site.nesting;
  if (top.kind === 'brackets') return inBrackets(site, clause);
  if (top.section === 'heading') return inHeading(site, top, clause);
  if (clause.length === 0) return atStart(site, top);
  const [first, last] = [clause[0].text, lastText(clause)];
  if (first === 'uses') return last === 'uses' || last === ',' ? { wanted: 'unit' } : {};
  if (first === 'exports' || (top.followsHeader && first === 'message')) return { wanted: 'value' };
  if (clause.every(({ text }) => HEADER_PREFIXES.has(text)) && top.section !== 'type')
    return { keywords: `${METHODS} operator ${top.kind === 'structure' ? 'var property' : ''}` };
  if (headerKeyword(clause)) {
    if (hasWord(clause, ':')) return endsOperand(clause.at(-1)) ? {} : TYPE_NAME;
    if (!ROUTINE_KEYWORDS.has(last) || top.kind === 'routine') return {};
    return top.kind === 'structure' ? { wanted: 'override' } : site.nesting.isInHead ? {} : { wanted: 'body' };
  }
  if (hasWord(clause, 'property')) return inProperty(clause);
  if (last === 'case') return { wanted: 'type' };
  if (hasValue(top, clause)) return endsOperand(clause.at(-1)) ? AFTER_OPERAND : CONSTANT;
  if (top.section === 'type' && clause.some(isEquals))
    return inType(site, clause, `${ANY_TYPE} class object interface type reference`);
  if (first === 'case' || hasWord(clause, ':')) return inType(site, clause, ANY_TYPE);
  return {};
}
