export interface CorpusPackage {
  readonly root: 'fpcSources' | 'lazarus';
  /** Every unit directly in this folder is checked. */
  readonly folder: string;
  /** Units that fpc does not build for Linux. */
  readonly except?: readonly string[];
}

const fpc = (name: string, ...except: string[]): CorpusPackage => ({
  root: 'fpcSources',
  folder: `packages/${name}/src`,
  except,
});

const lazarus = (folder: string, ...except: string[]): CorpusPackage => ({ root: 'lazarus', folder, except });

export const CORPUS: readonly CorpusPackage[] = [
  fpc('chm'),
  fpc('fcl-base'),
  fpc('fcl-fpcunit'),
  fpc('fcl-image'),
  fpc('fcl-js'),
  fpc('fcl-json'),
  fpc('fcl-passrc'),
  fpc('fcl-pdf'),
  fpc('fcl-process', 'processunicode.pp'),
  fpc('fcl-registry'),
  fpc('fcl-res'),
  fpc('fcl-stl'),
  fpc('fcl-xml', 'xmliconv_windows.pas'),
  fpc('hash'),
  fpc('numlib', 'timer.pas'),
  fpc('paszlib'),
  fpc('regexpr'),
  fpc('rtl-generics'),
  fpc('symbolic'),
  lazarus('components/lazutils'),
  lazarus('components/codetools'),
  lazarus('lcl'),
  lazarus('components/synedit', 'lazsynimm.pas'),
];
