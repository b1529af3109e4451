/** Thrown while a rubric loads. Its message already says how to mend it. */
export class RubricSlip extends Error {}
