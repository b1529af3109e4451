const DATA_FILE = /\.(json|txt|csv|tsv|xml|html|ya?ml|dat|in|out|snap)$/i;
const SCRIPT_FILE = /\.[cm]?js$/i;

/** Text that code reads or imports, and that is never run. It lies beside an answer's source, or beside the tests. */
export function isDataFile(path: string): boolean {
  return DATA_FILE.test(path);
}

/** What is read along with the TypeScript files: their data, and helpers in plain JavaScript. */
export function isCompanionFile(path: string): boolean {
  return isDataFile(path) || SCRIPT_FILE.test(path);
}
