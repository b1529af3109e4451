import type { Kind } from "./named.js";

/** What one check asks of one name. With it, a rule can leave a fault to the check that it belongs to. */
export interface Demand {
  name: string;
  kind: Kind;
  members?: readonly string[];
  /** True if the name may require no other members. */
  isExact?: boolean;
}

declare module "../../rubric/check.js" {
  interface CheckSpec {
    demand?: Demand;
    /** True for `theCode().avoidsAny()`. */
    forbidsAny?: boolean;
    /** True for a rule that the course wrote. */
    custom?: boolean;
  }
}
