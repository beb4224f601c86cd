import { Option } from 'commander';
import type { CliCommand } from '../command';
import { runFileTool } from '../run-tool';
import { addSourceOptions, type SourceOptions, Sources } from '../sources';

interface Options extends SourceOptions {
  readonly format?: string;
}

function fileCommand(
  name: 'tokens' | 'tree' | 'translate' | 'calls',
  description: string,
  formats?: readonly string[],
): CliCommand<Options> {
  return {
    name,
    describe(command) {
      addSourceOptions(command)
        .description(description)
        .usage('[options] [fpc options] FILE')
        .argument('<file...>', 'a source file, and options of fpc');
      if (formats)
        command.addOption(new Option('--format <name>', 'how to print').choices(formats).default(formats[0]));
    },
    run: (terminal, operands, options) =>
      runFileTool(terminal, new Sources(terminal, operands, options), name, options.format ? [options.format] : []),
  };
}

export const tokens = fileCommand('tokens', 'print the place, kind and value of each token');
export const tree = fileCommand('tree', 'print the syntax tree');
export const calls = fileCommand('calls', 'print the tree of calls, across units', ['text', 'mermaid', 'dot']);
export const translate = fileCommand('translate', 'translate a KISS program to 68000 assembly language');
