import { polynomial } from './formulas';
import { listing } from './reports';
import { tokens, translate, tree } from './syntax-tools';

// The shells load this module when a tool is first asked for.
export const FILE_TOOLS = { listing, tokens, tree, translate };
export const TEXT_TOOLS = { polynomial };
