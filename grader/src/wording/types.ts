export const SHOULD_BE_REFUSED =
  "TypeScript should refuse what this line tries, and your types allow it. Make them stricter.";

export const SHOULD_COMPILE =
  "This line should be allowed, and your types refuse it. Compare your parameters and members with the README.";

export const missingMember = (name: string): string =>
  `This line and your types disagree on whether there is a member called ${name}. Compare your members with the README.`;

export const wrongType = (expression: string): string =>
  `${expression} does not have the type that the task asks for. Compare its declaration with the README.`;

export const vacuous = (standIn: string): string =>
  `Your types make this ${standIn}, so TypeScript can check nothing here. Write the real type.`;
