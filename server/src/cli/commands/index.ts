import type { CliCommand } from '../command';
import { check } from './check';
import { evaluate } from './eval';
import { calls, tokens, translate, tree } from './file-tools';
import { format } from './format';
import { style } from './style';
import { xref } from './xref';

export const COMMANDS: readonly CliCommand[] = [check, format, tokens, tree, translate, xref, calls, style, evaluate];
