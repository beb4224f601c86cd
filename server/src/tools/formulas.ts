import { printable } from '../reports/printable';
import { UsageError } from '../reports/usage-error';
import { SourceFile } from '../text/source-file';
import { evaluate } from '../textbook/calculator';
import { multiply, parsePolynomial, showPolynomial } from '../textbook/polynomial';
import { lines, type TextTool } from './tool';

export const formula: TextTool = (args, host) => {
  const result = evaluate(host, new SourceFile('formula', args.join(' ')));
  return typeof result === 'string' ? { text: lines([printable(result)]), faults: [] } : { text: '', faults: [result] };
};

export const polynomial: TextTool = (args) => {
  if (args.length !== 2) throw new UsageError('give two polynomials, each in quotes');
  const [p, q] = args.map((text, index) => parsePolynomial(new SourceFile(['P', 'Q'][index], text)));
  const faults = [p.fault ?? [], q.fault ?? []].flat();
  return { text: faults.length > 0 ? '' : lines([showPolynomial(multiply(p.polynomial, q.polynomial))]), faults };
};
