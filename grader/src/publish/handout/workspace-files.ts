import { join } from "node:path";
import { loopScripts } from "../../host/course/exercise-scripts.js";
import { isJavaScriptFile } from "../../model/code-files.js";
import type { Exercise } from "../../model/course.js";
import { editableFiles, sourceFolderOf } from "../../model/course.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import { readText } from "../../system/files.js";
import { buildInfo, PACKAGE_ROOT } from "../../system/installation.js";
import { STUB_SUFFIX } from "../../system/stubs.js";
import { asJson, type FileSet, pathsBelow, template } from "./file-set.js";
import { GRADER_BIN } from "./grader-files.js";
import { studentsLockfile } from "./lockfile.js";

const COMMANDS = ["test", "watch", "hint", "reset", "run", "autograde"];

/** What makes the handout a pnpm workspace that an editor, vitest and tsd understand. */
export function workspaceFiles(exercises: readonly Exercise[]): FileSet {
  const pnpmfile = own(".pnpmfile.cjs");
  const lockfile = studentsLockfile(
    exercises.map(({ folder }) => folder),
    pnpmfile,
  );
  // Each exercise's settings are written afresh, so that they always agree with the lockfile.
  return new Map([
    ["package.json", asJson(rootManifest(lockfile.devDependencies))],
    ["pnpm-lock.yaml", lockfile.text],
    ["pnpm-workspace.yaml", template("handout/workspace.yaml")],
    [".pnpmfile.cjs", pnpmfile],
    [".devcontainer/devcontainer.json", template("handout/devcontainer.json")],
    ["grader/package.json", asJson(graderManifest())],
    ["grader/testing.ts", own("grader/src/testing.ts")],
    ["grader/model/random.ts", own("grader/src/model/random.ts")],
    ...editorSettings().map((path) => [path, own(path)] as const),
    ...exercises.flatMap(exerciseFiles),
  ]);
}

function own(path: string): string {
  return readText(join(PACKAGE_ROOT, path));
}

function editorSettings(): string[] {
  const isSetting = (name: string): boolean => /^(tsconfig|vitest)\..+\.\w+$|^tsconfig\.json$/.test(name);
  return [
    ...pathsBelow(join(PACKAGE_ROOT, ".vscode")).map((path) => `.vscode/${path}`),
    ...pathsBelow(join(PACKAGE_ROOT, "exercises"), (name) => !isSetting(name)).map(
      (name) => `exercises/${name}`,
    ),
  ];
}

/**
 * By this package, tests import "typegrade/testing" as they do in the course. It is not the top folder,
 * since a link from node_modules back to the top would make a zip of the folder endless.
 */
function graderManifest(): object {
  return {
    name: "typegrade",
    version: buildInfo().version,
    private: true,
    type: "module",
    exports: {
      ".": "./dist/index.js",
      "./testing": { types: "./testing.ts", default: "./dist/testing.js" },
    },
  };
}

function rootManifest(devDependencies: Record<string, string>): object {
  const scripts = Object.fromEntries(COMMANDS.map((name) => [name, `node ${GRADER_BIN} ${name}`]));
  return {
    name: "typegrade-handout",
    version: buildInfo().version,
    private: true,
    type: "module",
    engines: JSON.parse(own("package.json")).engines,
    bin: { typegrade: GRADER_BIN },
    // `pnpm run` is pnpm's own command.
    scripts: { ...scripts, start: scripts.run },
    devDependencies,
  };
}

function exerciseFiles(exercise: Exercise): [string, string][] {
  const { id, folder, directory, testFiles, project, setup } = exercise;
  const typeTests = [...testFiles.keys()].find((path) => /^tests\/.*\.test-d\.ts$/.test(path));
  const slug = folder.toLowerCase().replace(/[^a-z0-9]+/g, "-");
  const manifest = {
    name: `@typegrade/${/^[a-z0-9-]+$/.test(id) ? id : slug}`,
    private: true,
    // With no type, Node tells CommonJS from a module by its text.
    type: project?.editable.some(isJavaScriptFile) ? undefined : "module",
    types: typeTests,
    scripts: {
      // By its path, so that these work when nothing could be installed.
      ...loopScripts(id, `node ../../${GRADER_BIN}`),
      "test:behaviour": project || setup.framework ? undefined : "vitest run",
      "test:types": typeTests && 'tsd --files "tests/**/*.test-d.ts"',
    },
  };
  return [
    [`exercises/${folder}/package.json`, asJson(manifest)],
    [`exercises/${folder}/tsconfig.json`, asJson(tsconfigOf(exercise))],
    // `reset` restores these.
    ...[...readAnswerFiles(directory, exercise)].map(([path, text]): [string, string] => [
      `.stubs/${folder}/${path}${STUB_SUFFIX}`,
      text,
    ]),
  ];
}

function tsconfigOf(exercise: Exercise): object {
  const { project, setup } = exercise;
  const withStar = (path: string): string => path.replace(/\/$/, "/*");
  const paths = Object.entries(setup.aliases).map(([name, path]) => [
    withStar(name),
    [`./${withStar(path)}`],
  ]);
  const compilerOptions = {
    ...(project && { allowJs: true, jsx: "react-jsx" }),
    ...(paths.length > 0 && { paths: Object.fromEntries(paths) }),
    ...exercise.compilerOptions,
  };
  return {
    extends: "../tsconfig.base.json",
    ...(Object.keys(compilerOptions).length > 0 && { compilerOptions }),
    include: [...new Set(editableFiles(exercise).map(sourceFolderOf))],
    // The type tests hold errors on purpose, which the editor would report.
    exclude: ["exercise.ts", "node_modules", "tests", ...(project?.testPaths ?? [])],
  };
}
