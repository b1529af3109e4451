// The rows of grader/src, from the bottom up. A folder imports only from the rows below its own.
const ROWS = [
  ["model"],
  ["wording"],
  ["engine", "runner", "system"],
  ["host", "intake"],
  ["lms", "report", "terminal"],
  ["student", "teacher", "author"],
  ["publish"],
  ["cli"],
];
/** These run in a browser too. biome.json keeps Node's globals out of them. */
const WITHOUT_NODE = ["model", "wording", "engine", "report"];

const inside = (folders) => `^grader/src/(${folders.join("|")})/`;

const rowRules = ROWS.flatMap((row, index) =>
  row.map((folder) => ({
    name: `${folder}-imports-only-from-lower-rows`,
    from: { path: inside([folder]) },
    to: { path: inside(ROWS.slice(index).flat()), pathNot: inside([folder]) },
  })),
);

const rules = [
  ...rowRules,
  { name: "no-circle-among-files", from: {}, to: { circular: true } },
  { name: "no-node", from: { path: inside(WITHOUT_NODE) }, to: { dependencyTypes: ["core"] } },
  {
    name: "no-node-through-another-folder",
    from: { path: inside(WITHOUT_NODE) },
    to: { path: "^grader/src/", pathNot: inside(WITHOUT_NODE) },
  },
  {
    name: "every-folder-has-a-row",
    from: {},
    to: { path: "^grader/src/[^/]+/", pathNot: inside(ROWS.flat()) },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    exclude: "node_modules",
    skipAnalysisNotInRules: true,
  },
};
