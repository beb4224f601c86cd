import type { CliCommand } from '../command';
import { check } from './check';
import { tokens, translate, tree } from './file-tools';
import { format } from './format';

export const COMMANDS: readonly CliCommand[] = [check, format, tokens, tree, translate];
