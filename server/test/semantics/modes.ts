import { checkMarks } from '../support';

/** Checks a marked source as Free Pascal would in each of these modes. */
export const inModes =
  (...modes: string[]) =>
  (source: string) => {
    for (const mode of modes) {
      try {
        checkMarks(source, { settings: { fpcOptions: [`-M${mode}`] } });
      } catch (cause) {
        throw new Error(`in the mode ${mode}, ${(cause as Error).message}`, { cause });
      }
    }
  };

export const inFpc = inModes('fpc');
export const inObjfpc = inModes('objfpc');
export const inTurbo = inModes('tp');
export const inIso = inModes('iso');
/** Free Pascal's mode for Delphi, which is not Delphi itself. */
export const inDelphiMode = inModes('delphi');

export const inModernDelphi = (source: string) => checkMarks(source, { settings: { dialect: 'delphi' } });
export const withNoMode = (source: string) => checkMarks(source);
