import {
  RequestType,
  type Location,
  type Range,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageclient';

interface DocumentParams {
  readonly textDocument: TextDocumentIdentifier;
}

interface FileDialect {
  readonly dialect: string;
  readonly reason: 'directive' | 'settings' | 'project' | 'extension' | 'default';
  readonly projectFile?: string;
}

/** The build in which a file is read, and what it could be switched to. */
export interface FileReading extends FileDialect {
  readonly project?: string;
  readonly configuration?: string;
  readonly configurations: readonly string[];
  readonly target: string;
  readonly targets: readonly string[];
  /** A sentence on why it is that project's, or no project's. */
  readonly why: string;
}

/** What it takes to build a file as it was checked. */
export interface DialectInfo extends FileDialect {
  readonly toolchain?: { readonly compiler?: string; readonly lazarus?: string };
  /** The mode, paths and defines under which fpc sees the file as the server does. */
  readonly fpcArguments?: readonly string[];
  /** The program or package source of the file's build. */
  readonly mainSource?: string;
  /** The program that a Lazarus project builds. */
  readonly executable?: string;
  /** The Lazarus build mode or the Delphi configuration. */
  readonly configuration?: string;
  /** What lazbuild needs, besides the project, to build what was checked. */
  readonly lazbuildArguments?: readonly string[];
  /** The first unit or construct of a Delphi program that fpc lacks. */
  readonly delphiOnly?: string;
}

export interface SyntaxNode {
  readonly label: string;
  readonly range: Range;
  readonly children: readonly SyntaxNode[];
}

export type Tool = 'listing' | 'tokens' | 'tree' | 'translate' | 'eval' | 'polynomial' | 'xref' | 'calls' | 'style';

interface ToolParams extends Partial<DocumentParams> {
  readonly tool: Tool;
  readonly args: readonly string[];
}

export const dialectRequest = new RequestType<DocumentParams, DialectInfo | null, void>('pascal/dialect');
export const readingRequest = new RequestType<DocumentParams, FileReading | null, void>('pascal/reading');
export const projectsRequest = new RequestType<DocumentParams, string[] | null, void>('pascal/projects');
export const explainRequest = new RequestType<DocumentParams, string | null, void>('pascal/explain');
export const treeRequest = new RequestType<DocumentParams, SyntaxNode | null, void>('pascal/tree');
export const toolRequest = new RequestType<ToolParams, { text: string; ok: boolean }, void>('pascal/tool');
export const counterpartRequest = new RequestType<TextDocumentPositionParams, Location | null, void>(
  'pascal/counterpart',
);
