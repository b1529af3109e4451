import { data, standing } from "./data.js";
import { fill, find } from "./dom.js";
import { showDoubt } from "./doubt.js";
import { listedRows, startList } from "./list.js";
import { pairView, showPairList } from "./pairs.js";
import type { Routes } from "./routes.js";
import { readRows, rowNumbered } from "./rows.js";
import { showStudent } from "./student.js";

/** Draws the parts of the class's page that need a script. */
export function startOverview(): void {
  readRows();
  startList();
  showPairList(find("#lookalikes"));
  find("#lookalikes").hidden = false;
}

export const reportRoutes = {
  student(id) {
    const row = rowNumbered(Number(id));
    const order = listedRows().map(({ number }) => number);
    return row && { section: "students", order, draw: (target) => showStudent(target, row) };
  },
  pair(id) {
    const pair = data.lookalikes[Number(id)];
    const order = [...data.lookalikes.keys()];
    return pair && { section: "lookalikes", order, draw: (target) => fill(target, pairView(pair)) };
  },
  doubt(id) {
    const doubt = standing.doubts.find(({ key }) => key === id);
    const order = standing.doubts.map(({ key }) => key);
    return doubt && { section: "attention", order, draw: (target) => showDoubt(target, doubt) };
  },
} satisfies Routes;
