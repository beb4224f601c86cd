import { calls } from './calls';
import { formula, polynomial } from './formulas';
import { listing, style } from './reports';
import { tokens, translate, tree } from './syntax-tools';
import type { FileTool } from './tool';
import { xref } from './xref';

const xrefOfOne: FileTool = (source, setting) => xref([source], setting);

// The shells load this module when a tool is first asked for.
export const FILE_TOOLS = { listing, tokens, tree, translate, xref: xrefOfOne, calls, style };
export const TEXT_TOOLS = { eval: formula, polynomial };
