import { counted } from "./phrases.js";

export function uploadPurpose(count: number, maximum: string | undefined, heading: string): string {
  const outOf = maximum ? ` out of ${maximum}` : "";
  return `${counted(count, "mark")}${outOf} in "${heading}", to upload`;
}
