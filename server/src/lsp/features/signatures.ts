import { type SignatureHelp, SignatureHelpRequest, type SignatureInformation } from 'vscode-languageserver';
import { type SignatureForm, signatureHelp } from '../../ide/signature-help/signature-help';
import { markupOf } from '../markup';
import type { Feature } from '../session';

/** The overload that the user turned to stays while the arguments fit it. */
function keptChoice(forms: readonly SignatureForm[], shown: SignatureHelp | undefined): number | undefined {
  const index = shown?.activeSignature ?? 0;
  const isSameList =
    shown?.signatures.length === forms.length && shown.signatures[index]?.label === forms[index]?.label;
  return index > 0 && isSameList && forms[index].isViable ? index : undefined;
}

export const signatures: Feature = (session) => {
  const client = session.client.textDocument?.signatureHelp?.signatureInformation;
  const convert = ({ label, parameters, activeParameter, documentation }: SignatureForm): SignatureInformation => ({
    label,
    parameters: parameters.map(([start, end]) => ({
      label: client?.parameterInformation?.labelOffsetSupport ? [start, end] : label.slice(start, end),
    })),
    documentation: documentation ? markupOf({ code: '', documentation }, client?.documentationFormat) : undefined,
    activeParameter: client?.activeParameterSupport ? activeParameter : undefined,
  });
  session.onDocumentRequest(SignatureHelpRequest.type, ({ language, file, offset, params }) => {
    const found = language.id === 'pascal' ? signatureHelp(session.workspace, file, offset, session.locale) : undefined;
    if (!found) return undefined;
    const { forms } = found;
    const active = keptChoice(forms, params.context?.activeSignatureHelp) ?? found.active;
    return { signatures: forms.map(convert), activeSignature: active, activeParameter: forms[active].activeParameter };
  });
  return { signatureHelpProvider: { triggerCharacters: ['(', ',', '['], retriggerCharacters: [')', ']'] } };
};
