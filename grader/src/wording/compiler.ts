export const SYNTAX_ERROR =
  "TypeScript cannot read the code here, so nothing else can be checked yet. Look at this line and the one before it for a missing bracket, quote or comma.";

export const MERGE_MARKERS =
  "Git left a merge conflict here. Keep the version that you want, and delete the lines that start with <<<<<<<, ======= and >>>>>>>.";

export const TYPE_ERROR = "TypeScript finds a mistake on this line.";

/** A plain sentence for the compiler errors that learners meet most, by error code. */
export const PLAIN_ERRORS: Readonly<Record<number, string>> = {
  2300: "This name is declared twice. Remove one of the two.",
  2304: "TypeScript does not know this name. Check its spelling, or declare or import it.",
  2307: "This import cannot be found. You can import your own files under src/, and Node's modules.",
  2322: "This value is not of the type that is promised here.",
  2339: "This value's type has no such member. Check the spelling, or add it to the type.",
  2345: "This argument is not of the type that the function takes.",
  2366: "This function can reach its end without returning a value. Add a last return.",
  2540: "This member is readonly, so only its constructor can set it.",
  2564: "This field may never get a value. Give it one here or in the constructor.",
};
