import type { CliCommand } from '../command';
import { runFileTool } from '../run-tool';
import { addSourceOptions, type SourceOptions, Sources } from '../sources';

function fileCommand(name: 'tokens' | 'tree' | 'translate', description: string): CliCommand<SourceOptions> {
  return {
    name,
    describe(command) {
      addSourceOptions(command)
        .description(description)
        .usage('[options] [fpc options] FILE')
        .argument('<file...>', 'a source file, and options of fpc');
    },
    run: (terminal, operands, options) => runFileTool(terminal, new Sources(terminal, operands, options), name),
  };
}

export const tokens = fileCommand('tokens', 'print the place, kind and value of each token');
export const tree = fileCommand('tree', 'print the syntax tree');
export const translate = fileCommand('translate', 'translate a KISS program to 68000 assembly language');
