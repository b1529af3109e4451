/** Builds once, before the tests' commands could all try to at the same time. */
export default async function buildFirst() {
  await import("../../build/ensure-built.js");
}
