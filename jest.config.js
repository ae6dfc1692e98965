// Tests are plain JavaScript that runs the built package, as its users do.
export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.js"],
  transform: {},
  testTimeout: 120_000,
};
