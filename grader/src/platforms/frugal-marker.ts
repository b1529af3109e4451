import type { SandboxProcess } from "../checks/behaviour/sandbox-process.js";
import { Sandboxes } from "../checks/behaviour/sandboxes.js";
import { Marker } from "../marking/marker.js";

/** Gradescope's 768 MB holds the grader and one test process at its memory limit, but not two. */
class OneAtATime extends Sandboxes {
  #last: Promise<unknown> = Promise.resolve();

  override take(): Pick<SandboxProcess, "run"> {
    const run: SandboxProcess["run"] = (...job) => {
      const ending = this.#last.then(() => super.take().run(...job));
      this.#last = ending.catch(() => undefined);
      return ending;
    };
    return { run };
  }
}

/** As `withMarker`, with less memory and the same marks. */
export async function withFrugalMarker<T>(
  courseRoot: string,
  use: (marker: Marker) => Promise<T>,
): Promise<T> {
  const marker = new Marker(courseRoot, new OneAtATime());
  try {
    return await use(marker);
  } finally {
    await marker.close();
  }
}
