import { find } from "../../page/dom.js";
import { openFailures } from "../../src/model/exercise-result.js";
import type { Location } from "../../src/model/location.js";
import type { SiteExercise } from "../../src/model/site.js";
import { nextHint } from "../../src/report/hints.js";
import { noHintNeeded } from "../../src/wording/loop.js";
import * as say from "../../src/wording/site-page.js";
import type { Checked, Work } from "../protocol.js";
import { Editor } from "./editor/editor.js";
import { Checker, type Trouble } from "./engine/checker.js";
import { didCrash } from "./engine/crashes.js";
import type { ExerciseState } from "./exercise-state.js";
import { course } from "./parts.js";
import { drawChecks, verdictInWords } from "./views/checks-view.js";
import { drawCourse } from "./views/course-view.js";
import { drawFiles } from "./views/files-view.js";
import { drawLesson } from "./views/lesson-view.js";
import { announce, closeMessage, showMessage } from "./views/messages.js";
import { drawOutput } from "./views/output-view.js";
import { showPanel, showView } from "./views/panes.js";

/** Of what a run prints, in characters. The rest is in the panel. */
const MOST_READ_ALOUD = 500;

/** Keeps the editor, the verdicts and the views in step with the exercise that is open. */
export class Workspace {
  current: ExerciseState;
  readonly #editor = new Editor(find("#editor"));
  readonly #checker = new Checker({
    workOn: (source) => this.#stateOf(source).work,
    onChecked: (work, outcome) => this.#onChecked(work, outcome),
    nextInBackground: () => (didCrash ? undefined : this.all.find(({ needsCheck }) => needsCheck)?.source),
  });
  /** After a crash, nothing is checked until the student types or asks. */
  #isHoldingBack = didCrash;
  #onFirstVerdict: () => void = () => undefined;
  readonly #firstVerdict = new Promise<void>((resolve) => {
    this.#onFirstVerdict = resolve;
  });

  constructor(readonly all: readonly ExerciseState[]) {
    this.current = all[0] as ExerciseState;
  }

  open(state: ExerciseState): void {
    this.current = state;
    document.title = say.pageTitle(state.exercise.folder, course.title);
    drawLesson(state, this.all);
    showView("lesson");
    showPanel("checks");
    this.workChanged();
  }

  /** After any change to the files that was not typed here. */
  workChanged(): void {
    const { current } = this;
    if (this.#isHoldingBack) current.record(current.work, { trouble: say.PAGE_CRASHED, isOwnCode: true });
    this.#showFile();
    this.#drawResults();
    if (current.currentVerdict || this.#isHoldingBack) {
      find("#checks").ariaBusy = "false";
      void this.#checker.checkWhatIsLeft();
    } else this.check();
  }

  check(): void {
    this.#isHoldingBack = false;
    find("#checks").ariaBusy = "true";
    this.#checker.checkNow(this.current.source);
  }

  openFile(file: string, place?: Omit<Location, "file">): void {
    this.current.path = file;
    showView("code");
    this.#showFile();
    if (place) this.#editor.goTo({ file, ...place });
  }

  focusEditor(): void {
    showView("code");
    this.#editor.focus();
  }

  async run(): Promise<void> {
    const state = this.current;
    showView("code");
    showPanel("output");
    if (state.run === "running") return;
    state.run = "running";
    drawOutput(state);
    state.run = await this.#checker.run(state.work);
    drawOutput(this.current);
    if (state === this.current) announce(find("#output").textContent.slice(0, MOST_READ_ALOUD));
  }

  giveHint(): void {
    const { verdict, exercise, progress } = this.current;
    showPanel("checks");
    if (!verdict) return;
    const checked = { exercise, result: verdict.result, isReadable: () => verdict.isReadable };
    const hint = nextHint(checked, progress, verdict.result.started);
    this.current.hint = hint;
    this.#drawResults();
    if (!hint) {
      showMessage(noHintNeeded(exercise.folder));
      return;
    }
    find(".hints").scrollIntoView({ block: "nearest" });
    announce(hint.steps.at(-1) ?? "");
  }

  drawCourse(): void {
    drawCourse(this.all, this.current);
  }

  #stateOf(source: SiteExercise): ExerciseState {
    return this.all.find((each) => each.source === source) as ExerciseState;
  }

  #showFile(): void {
    const state = this.current;
    const { path } = state;
    const { text = "", kind = "own" } = state.file(path) ?? {};
    drawFiles(state);
    this.#editor.show({
      key: `${state.exercise.folder}/${path}`,
      path,
      text,
      kind,
      work: () => state.work,
      firstVerdict: this.#firstVerdict,
      onEdit: (edited) => this.#onEdit(state, path, edited),
    });
    this.#markLines();
  }

  #onEdit(state: ExerciseState, path: string, text: string): void {
    this.#isHoldingBack = false;
    const wasBehind = state.saved.edit(path, text);
    if (wasBehind) drawFiles(state);
    closeMessage();
    this.drawCourse();
    find("#checks").ariaBusy = "true";
    this.#checker.checkAfterTyping(state.source);
  }

  #onChecked(work: Work, outcome: Checked | Trouble): void {
    const state = this.#stateOf(work.source);
    state.record(work, outcome);
    this.#drawResults();
    this.#onFirstVerdict();
    if (state !== this.current) return;
    this.#markLines();
    find("#checks").ariaBusy = "false";
    announce("result" in outcome ? verdictInWords(outcome.result) : outcome.trouble);
  }

  #drawResults(): void {
    const { all, current } = this;
    const at = all.indexOf(current);
    const next = [...all.slice(at + 1), ...all.slice(0, at)].find(({ isDone }) => !isDone);
    this.drawCourse();
    drawChecks(current, next);
    drawOutput(current);
  }

  #markLines(): void {
    const { currentVerdict, path } = this.current;
    const failures = currentVerdict?.result.started ? openFailures(currentVerdict.result) : [];
    const verdicts = failures.flatMap(({ location, test, heading, title, message }) =>
      [location, test?.location]
        .filter((place) => place?.file === path)
        .map((place) => ({ line: place?.line ?? 1, text: message ?? heading ?? title })),
    );
    this.#editor.showVerdicts(verdicts);
  }
}
