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

/** Files of other folders that the site's bundles hold too. */
const LENT_TO_THE_SITE = ["index", "host/course/own-rules", "intake/limits", "system/decode"].map(
  (name) => `^grader/src/${name}\\.ts$`,
);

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
    name: "the-site-needs-no-node",
    from: { path: "^grader/site/", pathNot: "^grader/site/(build\\.ts|runner/node/)" },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "the-site-imports-only-what-a-browser-can-run",
    from: { path: "^grader/site/", pathNot: "^grader/site/build\\.ts" },
    to: { path: "^grader/src/", pathNot: [inside([...WITHOUT_NODE, "runner"]), ...LENT_TO_THE_SITE] },
  },
  {
    name: "the-lesson-does-not-wait-for-the-compiler",
    from: { path: "^grader/site/page/" },
    to: { path: "^grader/(src|site)/(engine|runner)/", dependencyTypesNot: ["type-only"] },
  },
  {
    name: "the-site-is-in-no-other-bundle",
    from: { pathNot: "^grader/site/" },
    to: { path: "^grader/site/" },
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
    exclude: "node_modules|^grader/site/dist/",
    skipAnalysisNotInRules: true,
  },
};
