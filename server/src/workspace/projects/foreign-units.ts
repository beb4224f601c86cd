import { isUnix, isWindows, words, type Target } from './target';

/** Who compiles, and for what. */
export interface Compiler {
  readonly isDelphi: boolean;
  readonly target: Target;
}

/** Well-known units that come with Free Pascal on every system. */
const FREE_PASCAL = new Set(
  words(`avl_tree base64 baseunix character charset ctypes custapp db dom dynlibs fmtbcd fpcunit
    fphttpclient fpimage fpjson garrayutils gdeque getopts ghashmap ghashset gmap gpriorityqueue gqueue gset gstack gutil
    gvector jsonparser keyboard lineinfo macpas extpas matrix md5 mouse process regexpr rtlconsts
    rtti sha1 sockets sqldb sysconst typinfo ucomplex unix unixtype video xmlread xmlwrite zipper zstream`),
);

/** Well-known units of Windows, Delphi, Lazarus and Turbo Pascal. */
const OTHER_TOOLS = new Set(
  words(`windows messages shellapi shlobj activex comobj mmsystem winsock winsock2 wintypes winprocs windos wingraph
    winmouse commctrl commdlg registry forms controls graphics dialogs stdctrls extctrls comctrls buttons menus grids
    mask spin jpeg xpman clipbrd printers actnlist imglist toolwin extdlgs checklst dbgrids dbctrls adodb chart series
    teengine teeprocs interfaces lresources lcltype lclintf fileutil lazutf8 overlay turbo3 graph3 go32 themes uxtheme
    consts pngimage stdactns filectrl richedit wininet`),
);

const DELPHI_SCOPE = /^(system|winapi|vcl|fmx|data|xml|posix|macapi|androidapi|iosapi|firedac|web|rest|soap)\./;
const NOT_IN_DELPHI =
  /^(baseunix|unix|unixtype|ctypes|cthreads|dynlibs|fgl|fpjson|fpcunit|custapp|interfaces|lresources|lcl\w+|lazutf8|lazfileutils)$/;

/** Units that exist on some systems only. */
const SYSTEM_UNITS: readonly (readonly [RegExp, (os: string) => boolean])[] = [
  [
    /^(windows|shellapi|shlobj|activex|comobj|mmsystem|winsock2?|wininet|commctrl|commdlg|uxtheme|jwa\w+|win32\w+|winapi\..+|vcl\..+)$/,
    isWindows,
  ],
  [/^(baseunix|unix|unixtype|termio|cthreads|xlib|posix\..+)$/, isUnix],
  [/^(linux|linuxapi\..+)$/, (os) => os === 'linux' || os === 'android'],
  [/^(macosall|cocoaall|iphoneall|macapi\..+)$/, (os) => ['darwin', 'ios', 'iphonesim'].includes(os)],
  [/^iosapi\./, (os) => os === 'ios' || os === 'iphonesim'],
  [/^androidapi\./, (os) => os === 'android'],
];

/** The names of folders that hold the sources for some systems or processors. */
const SYSTEM_FOLDERS: readonly (readonly [RegExp, (target: Target) => boolean])[] = [
  [/^(win|windows|mswindows|gdi)$/, ({ os }) => isWindows(os)],
  [/^(unix|posix)$/, ({ os }) => isUnix(os)],
  [/^(x11|xlib)$/, ({ os }) => isUnix(os) && os !== 'darwin'],
  [/^(mac|macos|macosx|osx|cocoa|carbon)$/, ({ os }) => os === 'darwin'],
  [/^bsd$/, ({ os }) => os.endsWith('bsd')],
];
const TARGET_FOLDER =
  /^(linux|darwin|win32|win64|wince|android|ios|\w+bsd|dragonfly|solaris|haiku|beos|amiga|aros|morphos|os2|go32v2|msdos|i386|x86_64|arm|aarch64|powerpc|powerpc64|sparc|m68k|mips)$/;

export const comesWithFreePascal = (name: string): boolean => FREE_PASCAL.has(name);

/** Whether a file that uses this unit was written for a compiler other than the one installed. */
export const comesWithAnotherTool = (name: string): boolean => OTHER_TOOLS.has(name) || DELPHI_SCOPE.test(name);

export const isForAnotherCompiler = (name: string, { isDelphi }: Compiler): boolean =>
  (isDelphi ? NOT_IN_DELPHI : DELPHI_SCOPE).test(name);

export const isForAnotherSystem = (name: string, { target }: Compiler): boolean =>
  SYSTEM_UNITS.some(([names, isOn]) => names.test(name) && !isOn(target.os));

/** Whether a folder of this lower-case name is for the target; undefined when it is not named for any. */
export function isFolderFor(name: string, target: Target): boolean | undefined {
  if (TARGET_FOLDER.test(name))
    return name === target.os || name === target.cpu || (name === 'win32' && target.os === 'win64');
  return SYSTEM_FOLDERS.find(([names]) => names.test(name))?.[1](target);
}
