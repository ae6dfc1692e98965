// Tests are plain JavaScript that runs the built package, as its users do.
export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.js"],
  // Node itself loads the modules. In Jest's own sandbox the compiler is several times slower.
  runner: "jest-light-runner",
  maxWorkers: "100%",
  testTimeout: 120_000,
};
