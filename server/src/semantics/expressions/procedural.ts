export * from '../conversions/procedural';
