import { words } from './target';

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
    teengine teeprocs interfaces lresources lcltype lclintf fileutil lazutf8 overlay turbo3 graph3 go32`),
);

export const comesWithFreePascal = (name: string): boolean => FREE_PASCAL.has(name);

/** Whether a file that uses this unit was written for a compiler other than the one installed. */
export const comesWithAnotherTool = (name: string): boolean =>
  OTHER_TOOLS.has(name) || /^(system|winapi|vcl|fmx|data|xml|posix|macapi|firedac|web|rest|soap)\./.test(name);

/** Whether Free Pascal's unit of this name is too unlike Delphi's to stand in for it. */
export const differsInDelphi = (name: string): boolean => ['rtti', 'windows', 'messages'].includes(name);
