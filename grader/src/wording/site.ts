import { counted } from "./phrases.js";

// What the `site` command says to the teacher. The page's own words are in site-page.ts.

export const BUILD_FAILED =
  "The site's scripts could not be built. Run `npx --yes pnpm@10 install` and try again.";

export const NOT_IN_THIS_COPY =
  "This copy of the grader has no site in it, as a handout's has none. Run `site` in the course's own repository, or from the installed package.";

export const NEEDS_SCRIPTS =
  "This course needs JavaScript. Turn it on for this page, and load the page again.";

export const holdsHandout = (folder: string): string =>
  `${folder} holds a handout or a bundle, so nothing was written. Give the site a folder of its own.`;

export const needsModule = (path: string, specifier: string): string => `${path} imports "${specifier}"`;

export const needsMember = (path: string, member: string, specifier: string): string =>
  `${path} uses ${member} from "${specifier}"`;

export const leftOut = (folder: string, obstacle: string): string =>
  `${folder} cannot run in a browser, and is left out: ${obstacle}.`;

export const nothingCanRun = (reasons: readonly string[]): string =>
  [...reasons, "That leaves no exercise, so nothing was written. Give students a handout instead."].join(
    "\n",
  );

export const pictureFromElsewhere = (folder: string): string =>
  `The lesson of ${folder} has a picture from another site, which will not be shown. Put the picture beside the lesson.`;

export const siteWritten = (
  folder: string,
  count: number,
  notes: readonly string[],
  grade: string,
): string[] => [
  `Wrote a site with ${counted(count, "exercise")} to ${folder}. It holds no solution and no hidden test.`,
  ...notes.map((note) => `Note: ${note}`),
  "",
  "  1. Open index.html there to try it.",
  "  2. Put the folder on any web server or on GitHub Pages, or give it to students as it is.",
  `  3. Students hand in the zip that they download. Mark those with: ${grade}`,
];
