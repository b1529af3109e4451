import type { CheckResult } from "../src/model/check-result.js";
import type { Lookalike } from "../src/report/lookalikes/lookalike.js";
import type { ReportData, Student, Work } from "../src/report/report-data.js";
import type { Standing } from "../src/report/standing.js";
import { find } from "./dom.js";

export const data: ReportData = JSON.parse(find("#data").textContent ?? "");

/** `review` replaces its fields after each change. */
export const standing: Standing = JSON.parse(find("#standing").textContent ?? "");

export function studentAt(position: number): Student {
  return data.students[position] as Student;
}

export function exerciseAt(position: number): ReportData["exercises"][number] {
  return data.exercises[position] as ReportData["exercises"][number];
}

export function lostChecks({ lost }: Work): CheckResult[] {
  return lost.map(([position, location]) => ({ ...(data.failures[position] as CheckResult), location }));
}

export function textOf(lines: readonly number[]): string {
  return lines.map((position) => data.lines[position]).join("\n");
}

/** Those of a pair who are in this class. */
export function studentsIn({ students, earlierName }: Lookalike): number[] {
  return earlierName ? [students[0]] : students;
}
