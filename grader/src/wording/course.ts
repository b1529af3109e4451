import type { CourseCheck } from "../course/course.js";
import type { Layer } from "../result/result.js";

export const unclaimedTest = (title: string, layer: Layer, hidden: boolean): string =>
  `"${title}" belongs to no check. Add ${hidden ? "theHiddenTests" : "theTests"}(${JSON.stringify(title)}) to ${layer} in exercise.ts, or make the two titles agree.`;

export const checkWithoutTests = ({ title, layer, hidden }: CourseCheck): string =>
  `The check "${title}" has no tests. Under ${hidden ? "hidden/" : "tests/"}, add ${
    layer === "types"
      ? `a \`// check: ${title}\` group to a .test-d.ts file`
      : "a describe or test with that title to a .test.ts file"
  }, or make the two titles agree.`;

export const ruleThrew = (title: string, problem: string): string =>
  `The rule of "${title}" threw an error: ${problem}\nMake it return a sentence for such an answer.`;
