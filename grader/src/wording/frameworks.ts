// Failures that come with plain JavaScript, a page, and other frameworks than vitest.

export const scriptStopped = (file: string, line: number): string =>
  `Your script stopped with an error at ${file}:${line} while it was being loaded, so the lines below that one did not run. Mend that first.`;

export const notExportedToRequire = (name: string): string =>
  `The test calls ${name}, and gets no function of that name from your code. Check its spelling, and that it is exported.`;

export const notAGlobal = (name: string): string =>
  `The test uses ${name}, and your code has nothing of that name. Check its spelling, and declare it outside any function.`;

export const NOT_ON_THE_PAGE = "The test looks for something on the page, and does not find it.";
export const TOO_MANY_ON_THE_PAGE = "The test looks for one thing on the page, and finds several.";
export const GAVE_NULL =
  "The test gets null where it expects a value. If it looks for an element, that is not on the page.";
export const WRONG_CALLS =
  "The test watches a function, and your code does not call it in the way that the test expects.";
