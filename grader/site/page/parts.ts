import {
  decodePart,
  type GraderPart,
  PARTS_GLOBAL,
  type SiteCourse,
  type SiteExercise,
} from "../../src/model/site.js";
import { didNotLoad } from "../../src/wording/site-page.js";

// The course comes with the page. The compiler and the runner come later, so that the lesson never waits for them.

const parts: Record<string, string> = Reflect.get(globalThis, PARTS_GLOBAL);

export const course: SiteCourse = decodePart(parts.course as string);

export const exercises: readonly SiteExercise[] = course.exercises.map(({ folder }) =>
  decodePart<SiteExercise>(parts[`exercises/${folder}`] as string),
);

const loading = new Map<GraderPart, Promise<string>>();

/** Whoever needs a part hears of any failure. */
export function startLoadingParts(): void {
  for (const name of Object.keys(course.scripts)) loadPart(name as GraderPart).catch(() => undefined);
}

/** A part that fails to load is tried again the next time. */
export function loadPart(name: GraderPart): Promise<string> {
  const part = loading.get(name) ?? addScript(name);
  loading.set(name, part);
  return part;
}

function addScript(name: GraderPart): Promise<string> {
  const script = document.createElement("script");
  script.src = course.scripts[name] as string;
  document.head.append(script);
  return new Promise((resolve, reject) => {
    script.onload = script.onerror = () => {
      script.remove();
      if (parts[name] !== undefined) return resolve(parts[name]);
      loading.delete(name);
      reject(new Error(didNotLoad(script.src)));
    };
  });
}
