import type { Exercise } from "../../course/course.js";
import type { Rule } from "../../rubric/check.js";
import type { Kind } from "./named.js";

/** What one check asks of one name. With it, a rule can leave a fault to the check that it belongs to. */
export interface Demand {
  name: string;
  kind: Kind;
  members?: readonly string[];
  /** True if the name may require no other members. */
  isExact?: boolean;
}

const demands = new WeakMap<Rule, Demand>();

export function demanding(demand: Demand, rule: Rule): Rule {
  demands.set(rule, demand);
  return rule;
}

/** In the rubric's order. */
export function demandsOf({ checks }: Exercise): Demand[] {
  return checks.flatMap(({ rule }) => (rule && demands.get(rule)) ?? []);
}
