import type { CliCommand } from '../command';
import { check } from './check';

export const COMMANDS: readonly CliCommand[] = [check];
