import { UsageError } from '../cli/terminal';
import { SourceFile } from '../text/source-file';
import { multiply, parsePolynomial, showPolynomial } from '../textbook/polynomial';
import { lines, type TextTool } from './tool';

export const polynomial: TextTool = (args) => {
  if (args.length !== 2) throw new UsageError('give two polynomials, each in quotes');
  const [p, q] = args.map((text, index) => parsePolynomial(new SourceFile(['P', 'Q'][index], text)));
  const faults = [p.fault ?? [], q.fault ?? []].flat();
  return { text: faults.length > 0 ? '' : lines([showPolynomial(multiply(p.polynomial, q.polynomial))]), faults };
};
