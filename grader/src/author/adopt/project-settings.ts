import type { Framework } from "../../model/test-setup.js";
import {
  literalSettings,
  mistakeInSettings,
  type Settings,
  settingsIn,
  textsIn,
} from "./literal-settings.js";
import type { TeachersProject } from "./teachers-project.js";
import type { Problem } from "./try-tests.js";

const withEndings = (stem: string): string[] =>
  ["js", "cjs", "mjs", "ts", "mts", "json"].map((ending) => `${stem}.${ending}`);

const SETTINGS_FILES: Record<Framework, string[]> = {
  jest: withEndings("jest.config"),
  vitest: [...withEndings("vitest.config"), ...withEndings("vite.config")],
  mocha: [...withEndings(".mocharc"), ".mocharc.jsonc"],
  jasmine: [...withEndings("spec/support/jasmine"), "jasmine.json"],
  "node:test": [],
};

/** What `package.json` and the tools' own files say. The solution's stand in for any that the starter lacks. */
export class ProjectSettings {
  /** By path, of the files that have been read so far. Some or all of their settings are missed. */
  readonly mistakes = new Map<string, Problem>();
  readonly #manifest: Settings;

  constructor(private readonly projects: readonly TeachersProject[]) {
    this.#manifest = this.read(["package.json"]);
  }

  get name(): string | undefined {
    return textsIn(this.#manifest.name)[0];
  }

  get testCommand(): string {
    return textsIn(settingsIn(this.#manifest.scripts).test).join();
  }

  /** What the code itself may import, as against the tools. */
  get dependencies(): string[] {
    return Object.keys(settingsIn(this.#manifest.dependencies));
  }

  dependsOn(name: string): boolean {
    const { dependencies, devDependencies } = this.#manifest;
    return [dependencies, devDependencies].some((each) => name in settingsIn(each));
  }

  /** The major version that `package.json` asks for. */
  versionOf(name: string): number | undefined {
    const { dependencies, devDependencies } = this.#manifest;
    const [range = ""] = textsIn([dependencies, devDependencies].map((each) => settingsIn(each)[name]));
    const major = /^[\^~]?(\d+)/.exec(range)?.[1];
    return major === undefined ? undefined : Number(major);
  }

  hasFileFor(framework: Framework): boolean {
    return SETTINGS_FILES[framework].some(
      (path) => !path.startsWith("vite.") && this.text(path) !== undefined,
    );
  }

  of(framework: Framework): Settings {
    return { ...settingsIn(this.#manifest[framework]), ...this.read(SETTINGS_FILES[framework]) };
  }

  /** The settings in the first of these files that is there. */
  read(paths: readonly string[]): Settings {
    const path = paths.find((each) => this.text(each));
    if (!path) return {};
    const text = this.text(path) ?? "";
    const mistake = mistakeInSettings(path, text);
    if (mistake) this.mistakes.set(path, mistake);
    return literalSettings(text);
  }

  text(path: string): string | undefined {
    return this.projects.map((project) => project.text(path)).find((text) => text !== undefined);
  }
}
