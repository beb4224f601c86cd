import type { Host } from '../host';

/** A platform under fpc's lower-case names, such as `linux` and `x86_64`. */
export interface Target {
  readonly os: string;
  readonly cpu: string;
}

export type Defines = Map<string, string | undefined>;

export const DEFAULT_FPC_VERSION = '3.2.2';

const NODE_CPUS: Readonly<Record<string, string>> = { x64: 'x86_64', ia32: 'i386', arm64: 'aarch64', arm: 'arm' };

const CPU_ALIASES: Readonly<Record<string, string>> = { x64: 'x86_64', amd64: 'x86_64', arm64: 'aarch64' };
const ONLY_CPUS: Readonly<Record<string, string>> = { win64: 'x86_64', win32: 'i386', go32v2: 'i386', msdos: 'i8086' };

export const cpuNamed = (name: string): string => CPU_ALIASES[name.toLowerCase()] ?? name.toLowerCase();
export const targetName = ({ os, cpu }: Target): string => `${cpu}-${os}`;

/** Tried in turn for a unit that is not for this system. */
export const DESKTOPS: readonly Target[] = [
  { os: 'win64', cpu: 'x86_64' },
  { os: 'linux', cpu: 'x86_64' },
  { os: 'darwin', cpu: 'x86_64' },
  { os: 'win32', cpu: 'i386' },
];

/** Offered to choose from; a setting can name any other. */
export const COMMON_TARGETS = [
  ...DESKTOPS.map(targetName),
  ...['aarch64-darwin', 'aarch64-linux', 'arm-linux', 'i386-linux', 'x86_64-freebsd', 'aarch64-android', 'i386-go32v2'],
];

/** The platform to compile for when an option names at most a part of it. */
export function completeTarget(host: Host, os: string | undefined, cpu: string | undefined): Target {
  cpu ??= ONLY_CPUS[os ?? ''] ?? NODE_CPUS[host.architecture] ?? 'x86_64';
  if (os || host.platform !== 'win32') return { os: os ?? host.platform, cpu };
  return cpu === 'i386' ? { os: 'win32', cpu } : { os: 'win64', cpu: 'x86_64' };
}

export const isWindows = (os: string): boolean => os.startsWith('win');
export const isBsd = (os: string): boolean => /bsd$|^(darwin|ios|iphonesim|dragonfly)$/.test(os);
export const isUnix = (os: string): boolean => isBsd(os) || /^(linux|android|solaris|haiku|aix)$/.test(os);

export function pointerSize({ cpu }: Target): 2 | 4 | 8 {
  if (cpu.includes('64')) return 8;
  return cpu === 'i8086' || cpu === 'avr' ? 2 : 4;
}

/** Free Pascal's `Extended` is `Double` where there is no x87, and on Win64. */
export const extendedSize = ({ os, cpu }: Target): 8 | 10 => (cpu.includes('86') && os !== 'win64' ? 10 : 8);

const EVERYWHERE = `FPC CONSOLE ENDIAN_LITTLE FPC_LITTLE_ENDIAN FPC_ABI_DEFAULT FPC_LINK_STATIC INTERNAL_BACKTRACE
  STR_CONCAT_PROCS FPC_STATICRIPFIXED FPC_VARIANTCOPY_FIXED FPC_DYNARRAYCOPY_FIXED FPC_SETBASE_USED FPC_RTTI_PACKSET1`;

const ABILITIES = `OPERATOR_ENUMERATOR CONSTREF MEMBAR FEATURE_SUPPORT UNICODESTRING CPSTRING CEXTENDED RESSTRINITS
  WINLIKERESOURCES TYPE_SINGLE TYPE_DOUBLE INTERNAL_ABS_LONG INTERNAL_ROX INTERNAL_SAR`;

const FEATURES = `HEAP INITFINAL RTTI CLASSES EXCEPTIONS EXITCODE ANSISTRINGS WIDESTRINGS TEXTIO CONSOLEIO FILEIO RANDOM
  VARIANTS OBJECTS DYNARRAYS THREADING COMMANDARGS PROCESSES STACKCHECK DYNLIBS SOFTFPU OBJECTIVEC1 RESOURCES
  UNICODESTRINGS`;

const BIT_SCAN = 'FPC_HAS_INTERNAL_BSF FPC_HAS_INTERNAL_BSR';
const WITHOUT_X87 = 'FPC_CURRENCY_IS_INT64 FPC_COMP_IS_INT64';

const CPU_SYMBOLS: Readonly<Record<string, string>> = {
  x86_64: `CPUAMD64 CPUX64 CPUATHLON64 FPUSSE64 REGCALL CPUX86_HAS_CMOV CPUX86_HAS_SSEUNIT CPUX86_HAS_SSE2
    FPC_HAS_RIP_RELATIVE FPC_HAS_INTERNAL_ABS_INT64 ${BIT_SCAN}`,
  i386: `CPU86 CPU87 CPU386 CPUX86 CPUPENTIUM FPUX87 REGCALL FPC_HAS_TYPE_EXTENDED ${BIT_SCAN}`,
  i8086: 'CPU86 CPU87 FPC_MM_SMALL FPC_HAS_TYPE_EXTENDED',
  aarch64: `CPUARMV8 FPUVFP FPC_HAS_INTERNAL_ABS_INT64 FPC_HAS_FAST_FMA_SINGLE FPC_HAS_FAST_FMA_DOUBLE ${BIT_SCAN}
    ${WITHOUT_X87}`,
  arm: `FPC_REQUIRES_PROPER_ALIGNMENT ${WITHOUT_X87}`,
};

function systemSymbols({ os, cpu }: Target): string {
  if (isWindows(os)) {
    const common = 'WINDOWS MSWINDOWS FPC_WINLIKEWIDESTRING FPC_NO_GENERIC_STACK_CHECK FPC_USE_TLS_DIRECTORY';
    return `${common} FPC_HAS_INDIRECT_ENTRY_INFORMATION ${os === 'win64' ? `FPC_USE_WIN64_SEH ${WITHOUT_X87}` : ''}`;
  }
  return [
    'FPC_WIDESTRING_EQUAL_UNICODESTRING',
    isUnix(os) ? 'UNIX HASUNIX' : '',
    isBsd(os) ? 'BSD' : '',
    os === 'darwin' || (os === 'linux' && cpu !== 'arm') ? 'FPC_HAS_INDIRECT_ENTRY_INFORMATION' : '',
    cpu === 'x86_64' ? 'FPC_HAS_TYPE_EXTENDED' : '',
  ].join(' ');
}

export const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);

export function definesOf(symbols: string, macros: Record<string, string | number> = {}): Defines {
  const defines: Defines = new Map(words(symbols.toUpperCase()).map((symbol) => [symbol, undefined]));
  for (const [name, value] of Object.entries(macros)) defines.set(name, String(value));
  return defines;
}

/** What fpc defines before it reads any option. */
export function fpcDefines(target: Target, version: string): Defines {
  const [major, minor, patch] = version.split('.').map(Number);
  const bits = pointerSize(target) * 8;
  const symbols = [
    `${EVERYWHERE} VER${major} VER${major}_${minor} VER${major}_${minor}_${patch}`,
    `${target.os} CPU${target.cpu} CPU${bits} CPUINT${bits}`,
    CPU_SYMBOLS[target.cpu] ?? WITHOUT_X87,
    systemSymbols(target),
    ...words(ABILITIES).map((name) => `FPC_HAS_${name}`),
    ...words(FEATURES).map((name) => `FPC_HAS_FEATURE_${name}`),
  ];
  return definesOf(symbols.join(' '), {
    FPC_VERSION: major,
    FPC_RELEASE: minor,
    FPC_PATCH: patch,
    FPC_FULLVERSION: major * 10000 + minor * 100 + patch,
    FPC_STACKALIGNMENT: target.os === 'win32' || target.cpu === 'arm' ? 4 : 16,
  });
}
