export { CAPABILITIES, TestClient } from './client';
export { runCli } from './command-line';
export type { FixtureOptions } from './fixture';
export { parseMarks } from './marks';
export { DEVICE, MemoryHost, REPOSITORY } from './memory-host';
export { checkMarks, checkMarksInAnyLanguage, TestProject } from './project';
export { generatedUnit } from './generated-unit';
export { runs } from './properties';
