import { type Diagnostic, severityOf } from '../diagnostics/diagnostic';
import type { ParsedModule } from '../syntax/parsed-module';

/** What stops a module from being parsed, without the cost of checking it. */
export function syntaxErrors(syntax: ParsedModule): Diagnostic[] {
  const { declarations, blocks } = syntax.tail();
  const bodies = declarations.flatMap((node) => (node.kind === 'routine' && node.body) || []);
  return [...syntax.diagnostics(), ...[...bodies, ...blocks].flatMap((slot) => slot.diagnostics)].filter(
    (diagnostic) => severityOf(diagnostic) === 'error',
  );
}
