/** Large libraries that come with the grader. The runner is sent one only for tests that use it. */
export const LIBRARIES = ["chai", "sinon", "dom"] as const;
export type Library = (typeof LIBRARIES)[number];

/** Each makes one of chai's styles global. */
export const CHAI_STYLES: readonly string[] = ["expect", "should", "assert"].flatMap((style) => [
  `chai/register-${style}`,
  `chai/register-${style}.js`,
]);

/** Packages that make a document. Here they all give the simulated one. */
export const DOCUMENT_MAKERS: readonly string[] = [
  ...["jsdom", "jsdom-global", "jsdom-global/register", "global-jsdom", "global-jsdom/register"],
  ...["mocha-jsdom", "happy-dom"],
];

/** The grader compiles every file itself, so these have nothing left to do. */
export const COMPILERS: readonly string[] = [
  ...["babel-core", "@babel/core", "babel-register", "babel-core/register", "@babel/register"],
  ...["ts-node/register", "babel-polyfill", "@babel/polyfill", "regenerator-runtime/runtime"],
];

/** What the runner itself gives to tests. */
export const BUILT_IN_PACKAGES: readonly string[] = [
  ...["vitest", "@jest/globals", "node:test", "mocha", "typegrade/testing", "chai", "sinon", "file-system"],
  ...CHAI_STYLES,
  ...DOCUMENT_MAKERS,
  ...COMPILERS,
];
