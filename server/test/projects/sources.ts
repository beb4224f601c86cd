export const unit = (name: string, declarations = '') => `unit ${name}; interface ${declarations} implementation end.`;

interface LazarusParts {
  readonly paths?: string;
  readonly options?: string;
  /** More of `CompilerOptions`, which goes first. */
  readonly compiler?: string;
  readonly requires?: readonly string[];
  readonly files?: readonly string[];
  /** More of `ProjectOptions` or `Package`. */
  readonly more?: string;
}

export const compilerOptions = ({ compiler = '', paths = '', options = '' }: LazarusParts) =>
  `<CompilerOptions>${compiler}<SearchPaths><OtherUnitFiles Value="${paths}"/></SearchPaths>
   <Other><CustomOptions Value="${options}"/></Other></CompilerOptions>`;

const requirements = (names: readonly string[] = []) =>
  names.map((name) => `<Item><PackageName Value="${name}"/></Item>`).join('');
const listed = (files: readonly string[] = []) =>
  files.map((file) => `<Item><Filename Value="${file}"/><IsPartOfProject Value="True"/></Item>`).join('');

export const lazarusProject = (parts: LazarusParts & { readonly main: string }) =>
  `<CONFIG><ProjectOptions>${parts.more ?? ''}<Units>${listed([parts.main, ...(parts.files ?? [])])}</Units>
   <RequiredPackages>${requirements(parts.requires)}</RequiredPackages></ProjectOptions>${compilerOptions(parts)}</CONFIG>`;

export const lazarusPackage = (parts: LazarusParts) =>
  `<CONFIG><Package>${parts.more ?? ''}${compilerOptions(parts)}<Files>${listed(parts.files)}</Files>
   <RequiredPkgs>${requirements(parts.requires)}</RequiredPkgs></Package></CONFIG>`;

export const delphiProject = (properties: string, more = '') =>
  `<Project><PropertyGroup>${properties}</PropertyGroup>${more}</Project>`;
