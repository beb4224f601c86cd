import { definesOf, isWindows, pointerSize, type Defines, type Target } from '../target';

interface Platform extends Target {
  /** As a `.dproj` spells it. */
  readonly name: string;
  readonly extendedSize: 8 | 10 | 16;
  readonly symbols: string;
}

// prettier-ignore
export const PLATFORMS: readonly Platform[] = [
  { name: 'Win32', os: 'win32', cpu: 'i386', extendedSize: 10, symbols: 'WIN32 CPUX86 CPU386 UNDERSCOREIMPORTNAME' },
  { name: 'Win64', os: 'win64', cpu: 'x86_64', extendedSize: 8, symbols: 'WIN64 CPUX64' },
  { name: 'Linux64', os: 'linux', cpu: 'x86_64', extendedSize: 16, symbols: 'LINUX LINUX64 ELF CPUX64' },
  { name: 'OSX64', os: 'darwin', cpu: 'x86_64', extendedSize: 8, symbols: 'MACOS MACOS64 OSX OSX64 CPUX64' },
  { name: 'Android64', os: 'android', cpu: 'aarch64', extendedSize: 8, symbols: 'ANDROID ANDROID64 CPUARM CPUARM64' },
  { name: 'iOSDevice64', os: 'ios', cpu: 'aarch64', extendedSize: 8, symbols: 'MACOS MACOS64 IOS IOS64 CPUARM CPUARM64' },
  { name: 'OSXARM64', os: 'darwin', cpu: 'aarch64', extendedSize: 8, symbols: 'MACOS MACOS64 OSX OSX64 CPUARM CPUARM64' },
  { name: 'Android', os: 'android', cpu: 'arm', extendedSize: 8, symbols: 'ANDROID ANDROID32 CPUARM CPUARM32' },
  { name: 'OSX32', os: 'darwin', cpu: 'i386', extendedSize: 10, symbols: 'MACOS MACOS32 OSX CPUX86 CPU386' },
  { name: 'iOSDevice32', os: 'ios', cpu: 'arm', extendedSize: 8, symbols: 'MACOS MACOS32 IOS IOS32 CPUARM CPUARM32' },
  { name: 'iOSSimARM64', os: 'iphonesim', cpu: 'aarch64', extendedSize: 8, symbols: 'MACOS MACOS64 IOS IOS64 IOSSIMULATOR CPUARM CPUARM64' },
  { name: 'iOSSimulator', os: 'iphonesim', cpu: 'i386', extendedSize: 10, symbols: 'MACOS MACOS32 IOS IOS32 CPUX86 CPU386' },
];

/** One for each system, and both for Windows. */
export const COMMON_PLATFORMS = PLATFORMS.slice(0, 6);

export const platformNamed = (name: string): Platform | undefined =>
  PLATFORMS.find((platform) => platform.name.toLowerCase() === name.toLowerCase().replace('win64x', 'win64'));

/** Win32, which Delphi compiles for unless it is told otherwise, stands in for a target that it lacks. */
export const platformFor = ({ os, cpu }: Partial<Target>): Platform =>
  PLATFORMS.find((platform) => platform.os === os && platform.cpu === cpu) ??
  PLATFORMS.find((platform) => platform.os === os) ??
  PLATFORMS[0];

/** Values of `CompilerVersion`. */
export const DELPHI_7 = 15;
const DELPHI_2009 = 20;
const DELPHI_XE2 = 23;
const DELPHI_BERLIN = 31;
export const DELPHI_SYDNEY = 34;
const DELPHI_12 = 36;
export const NEWEST_DELPHI = 37;

/** The `CompilerVersion` of the IDE that writes each `ProjectVersion`, and those up to the next. */
// prettier-ignore
const PROJECT_VERSIONS: readonly (readonly [number, number])[] = [
  [12, 21], [12.2, 22], [13, 23], [14, 24], [14.5, 25], [15, 26], [15.4, 27], [16, 28], [17, 29], [18, 30], [18.2, 31],
  [18.3, 32], [18.5, 33], [19, 34], [19.3, 35], [20, 36], [20.3, 37],
];

export const versionOfProject = (projectVersion: string): number | undefined =>
  PROJECT_VERSIONS.findLast(([first]) => first <= Number(projectVersion))?.[1];

/** The `CompilerVersion` of RAD Studio by the number in its folder's name, which skipped 13 and then 24 to 36. */
export function versionOfStudio(number: number): number {
  if (number >= NEWEST_DELPHI) return number;
  return number + (number > 13 ? 13 : 14);
}

/** What Delphi defines before it reads any option. */
export function delphiDefines(target: Target, version: number): Defines {
  const bits = pointerSize(target) * 8;
  const since = (first: number, symbols: string): string => (version >= first ? symbols : '');
  const system = isWindows(target.os)
    ? 'MSWINDOWS ASSEMBLER'
    : `POSIX POSIX${bits} PIC EXTERNALLINKER ${since(DELPHI_12, 'LLVM')}`;
  const symbols = [
    `VER${version * 10} CONDITIONALEXPRESSIONS CONSOLE CPU${bits}BITS ${system}`,
    platformFor(target).symbols,
    since(DELPHI_2009, 'UNICODE'),
    since(DELPHI_XE2, 'DCC NATIVECODE'),
    since(DELPHI_BERLIN, 'WEAKREF WEAKINTFREF'),
    since(DELPHI_12, 'WEAK_NATIVEINT'),
  ];
  return definesOf(symbols.join(' '), { COMPILERVERSION: version, RTLVERSION: version });
}
