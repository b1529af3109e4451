import { readFileSync } from "node:fs";

// An assignment is one text file, in which each of its files follows a line such as `-- src/index.js --`.
// `settings.json` is part of its rubric. Each title that begins with "ok: " or "fails: " is a check, and says
// what the real framework makes of it.

export function parseAssignment(text) {
  const [, ...parts] = text.split(/^-- (\S+) --\r?\n/m);
  const entries = parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1]]] : []));
  const { "settings.json": settings, ...files } = Object.fromEntries(entries);
  const suites = Object.keys(files).filter((path) => /\.test\.\w+$/.test(path));
  const titles = suites.flatMap((path) =>
    [...files[path].matchAll(/"((?:ok|fails): [^"]*[^" ])"/g)].map(([, title]) => title),
  );
  return { settings: JSON.parse(settings), files, suites, titles };
}

/** `server` takes the place of the word SERVER. */
export function readAssignment(name, server = "") {
  const text = readFileSync(new URL(`../runner/assignments/${name}.txt`, import.meta.url), "utf8");
  return parseAssignment(text.replaceAll("SERVER", server));
}

const isAnswer = (path) => path.startsWith("src/") && !path.includes("__mocks__");

export function answerOf({ files }) {
  return Object.fromEntries(Object.entries(files).filter(([path]) => isAnswer(path)));
}

export function exerciseOf({ settings, files, suites, titles }) {
  const editable = Object.keys(files).filter(isAnswer);
  const { given = [], tests } = settings;
  const listed = [...editable, ...suites, ...given, ...(tests.setupFiles ?? [])];
  const isHelper = (path) => !listed.includes(path) && !path.startsWith("node_modules/");
  const rubric = {
    title: "Assignment",
    entry: editable.find((path) => path.startsWith("src/index.")),
    editable,
    ...settings,
    tests: { ...tests, files: suites, helpers: Object.keys(files).filter(isHelper) },
  };
  return {
    ...files,
    "exercise.ts": `import { theTests } from "typegrade";
      export default { ...${JSON.stringify(rubric)}, behaviour: ${JSON.stringify(titles)}.map((title) => theTests(title)) };`,
  };
}
