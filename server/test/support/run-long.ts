// Loaded by `npm run fuzz`, before the tests: see `runs` in properties.ts.
process.env.FUZZ ??= '30';
