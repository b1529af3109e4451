import { join } from "node:path";
import { platformDoubts } from "../../lms/doubts.js";
import type { Doubt, ListedDoubt } from "../../model/doubt.js";
import type { Results } from "../../model/result.js";
import { lookalikeDoubts } from "../../report/lookalikes/doubts.js";
import { OUT_FOLDERS } from "../results/out-folder.js";
import type { RunRecord } from "../results/run-record.js";
import { uploadedMarks } from "../uploaded-marks.js";
import { listDoubts } from "./list-doubts.js";
import { noticeDoubts, ungradedDoubts } from "./marking-doubts.js";

/** All of "Needs your attention". What keeps a mark from its student comes first. */
export function gatherDoubts(results: Results, record: RunRecord, out: string): ListedDoubt[] {
  const doubts: Doubt[] = [
    ...ungradedDoubts(results),
    ...platformDoubts(results, uploadedMarks(results), join(out, OUT_FOLDERS.store)),
    ...noticeDoubts(results),
    ...record.doubts,
    ...lookalikeDoubts(results, record.lookalikes),
  ];
  return listDoubts(doubts, results, new Set());
}
