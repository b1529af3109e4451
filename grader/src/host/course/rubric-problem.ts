export interface RubricProblem {
  message: string;
  /** The option or the check's title that it is about. */
  about?: string;
  /** It is about the last place where that is written, and not the first. */
  isRepeat?: true;
}
