import { InputError } from "../../model/errors.js";
import { reportPage } from "../../report/report-page.js";
import type { Marks, Reply, Request } from "../../report/review-protocol.js";
import { refusals } from "../../wording/review.js";
import { gatherDoubts } from "../attention/gather-doubts.js";
import { applyDecisions, type Decided } from "../decisions/apply-decisions.js";
import { type DecisionsFile, readDecisions } from "../decisions/decisions-file.js";
import { forgetBases } from "../decisions/outdated-decisions.js";
import { type Edit, writeDecisions } from "../decisions/write-decisions.js";
import { readAsset } from "../page-assets.js";
import { explainingWriteFailures } from "../results/out-folder.js";
import type { MarkedClass } from "../write-outputs.js";
import { EditHistory } from "./edit-history.js";
import { marksForPage } from "./marks-for-page.js";
import { type OpenedResults, openResults, type ReviewSettings, signatureOf } from "./opened-results.js";
import { OutputWriter } from "./output-writer.js";
import { planEdit } from "./plan-edit.js";

/** What follows from decisions.csv as it was last read. */
interface Current {
  file: DecisionsFile;
  /** Of decisions.csv. Absent if the results have been replaced since. */
  signature: string | undefined;
  decided: Decided;
  marked: MarkedClass;
  marks: Marks;
}

/**
 * The files on disk are the truth: each request starts by seeing whether a spreadsheet, or another run of
 * `grade`, has changed them. Its caller must let one request end before the next begins.
 */
export class ReviewSession {
  readonly #history = new EditHistory();
  #current: Current;
  /** Why the files on disk cannot be read now. */
  #unreadable: string | undefined;

  private constructor(
    private readonly settings: ReviewSettings,
    private opened: OpenedResults,
    private writer: OutputWriter,
  ) {
    this.#current = this.#decide(1);
  }

  static async open(settings: ReviewSettings): Promise<ReviewSession> {
    const writer = new OutputWriter(settings.out);
    return new ReviewSession(settings, await openResults(settings), writer);
  }

  get decisionsPath(): string {
    return this.opened.decisionsPath;
  }

  async page(): Promise<string> {
    await this.#catchUp();
    const { marked } = this.#current;
    const assets = { style: readAsset("review.css"), script: readAsset("review.js"), isServed: true };
    const { edition, fixed } = this.opened;
    return reportPage({ ...marked, lookalikes: marked.record.lookalikes }, assets, { ...fixed, edition });
  }

  /** `version` is that of the marks that the page has. */
  async poll(version: number): Promise<Reply> {
    await this.#catchUp();
    return this.#reply(version);
  }

  async carryOut(request: Request, edition: string): Promise<Reply> {
    await this.#catchUp();
    try {
      if (this.#unreadable) throw new InputError(this.#unreadable);
      if (edition !== this.opened.edition) throw new InputError(refusals.markedAgain);
      await explainingWriteFailures(this.decisionsPath, () => this.#edit(request));
      return this.#reply();
    } catch (error) {
      if (error instanceof InputError) return { ...this.#reply(), refusal: error.message };
      throw error;
    }
  }

  /** Gives the reason if the outputs could not be brought up to date. */
  async close(): Promise<string | undefined> {
    await this.#catchUp();
    await this.writer.finished();
    return this.#unreadable ?? this.writer.trouble;
  }

  #edit(request: Request): void {
    const { file, decided, marks } = this.#current;
    const lost = this.#history.lostFrom(file.rows);
    if (request.action === "let-go") {
      this.#history.letGo(lost);
      return;
    }
    const isUndo = request.action === "undo";
    let edit: Edit = { remove: [], add: lost };
    if (request.action === "change") edit = planEdit(request, decided, file.rows);
    if (isUndo) edit = this.#history.planUndo(file.rows);

    writeDecisions(this.decisionsPath, file, edit);
    this.#current = this.#decide(marks.version + 1, request.action === "change" ? edit.add.length : 0);
    const { rows } = this.#current.file;
    this.#history.record({ added: rows.slice(rows.length - edit.add.length), removed: edit.remove }, isUndo);
  }

  async #catchUp(): Promise<void> {
    const { version } = this.#current.marks;
    try {
      if (this.writer.isOvertaken) await this.writer.finished();
      if (this.writer.isOvertaken) {
        const writer = new OutputWriter(this.settings.out);
        this.opened = await openResults(this.settings);
        this.writer = writer;
        this.#current.signature = undefined;
      }
      if (signatureOf(this.decisionsPath) !== this.#current.signature)
        this.#current = this.#decide(version + 1);
      else if (this.writer.trouble && !this.writer.isWriting) this.writer.write(this.#current.marked);
      this.#unreadable = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#unreadable = error.message;
    }
  }

  /** The last `newRows` of the file have just been decided on the page. */
  #decide(version: number, newRows = 0): Current {
    const { marked: results, roster, record, fixed, decisionsPath } = this.opened;
    const { out } = this.settings;
    const signature = signatureOf(decisionsPath);
    const file = readDecisions(decisionsPath);
    const decided = applyDecisions(results, roster, file.rows);
    const fresh = new Set(file.rows.slice(file.rows.length - newRows));
    forgetBases(
      decided.decisions.filter(({ row }) => fresh.has(row)),
      out,
    );

    const doubts = gatherDoubts(decided, record, out);
    const marked = { results: decided.results, doubts, record, fixed };
    this.writer.write(marked);
    const marks = { version, ...marksForPage(decided, file.rows, doubts, record.lookalikes) };
    return { file, signature, decided, marked, marks };
  }

  #reply(knownVersion?: number): Reply {
    const { marks, file } = this.#current;
    return {
      edition: this.opened.edition,
      marks: marks.version === knownVersion ? undefined : marks,
      isWriting: this.writer.isWriting,
      trouble: this.#unreadable ?? this.writer.trouble,
      canUndo: this.#history.canUndo,
      lostRows: this.#history.lostFrom(file.rows).length,
    };
  }
}
