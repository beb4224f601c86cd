import { UsageError } from '../../reports/usage-error';
import type { CliCommand } from '../command';
import { printOutput } from '../run-tool';
import { localeOf, localeOption } from '../sources';

interface Options {
  readonly polynomial?: boolean;
  readonly locale?: string;
}

export const evaluate: CliCommand<Options> = {
  name: 'eval',
  describe(command) {
    command
      .description('compute a formula, or multiply two polynomials')
      .usage('EXPRESSION | --polynomial P Q')
      .argument('<text...>', 'in quotes, such as "sqrt(2) * sin(1)"')
      .option('--polynomial', 'multiply two polynomials in x, such as "3x^2 - 1" and "x + 2"')
      .addOption(localeOption())
      // A formula may start with a minus.
      .allowUnknownOption();
  },
  async run(terminal, operands, options) {
    const unknown = operands.find((operand) => /^--[a-z][a-z-]*$/.test(operand));
    if (unknown) throw new UsageError(`unknown option '${unknown}'`);
    const { TEXT_TOOLS } = await import('../../tools');
    const output = TEXT_TOOLS[options.polynomial ? 'polynomial' : 'eval'](operands, terminal.host);
    return printOutput(terminal, output, { locale: localeOf(terminal, options), shown: (path) => path });
  },
};
