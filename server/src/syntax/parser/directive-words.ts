export const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const HINT_WORDS = 'deprecated experimental library platform unimplemented';
const CONVENTION_WORDS = `cdecl cppdecl far far16 hardfloat interrupt ms_abi_cdecl ms_abi_default mwpascal near
  oldfpccall pascal register safecall softfloat stdcall sysv_abi_cdecl sysv_abi_default varargs vectorcall winapi cblock`;
const METHOD_WORDS = `${HINT_WORDS} ${CONVENTION_WORDS} abstract assembler dispid dynamic enumerator export final inline
  iocheck local message noinline noreturn nostackframe overload override reintroduce static unsafe virtual external
  compilerproc rtlproc`;

export const HINTS = words(HINT_WORDS);
export const CONVENTIONS = words(CONVENTION_WORDS);
export const METHOD_DIRECTIVES = words(METHOD_WORDS);
export const ROUTINE_DIRECTIVES = words(
  `${METHOD_WORDS} alias asmname c forward internconst internproc public section syscall weakexternal`,
);
export const VARIABLE_DIRECTIVES = words('cvar export external public section weakexternal');
export const PROPERTY_CLAUSES = words('default dispid implements index nodefault read readonly stored write writeonly');
export const VISIBILITY_WORDS = words('automated private protected public published strict');
