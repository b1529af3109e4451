import type { Namespace } from "../../platform.js";
import { callWithDone } from "../attempt.js";
import type { HookKind, Mark, Tree, Work } from "../tree.js";
import { type Declare, type Printf, withEach } from "./each.js";

const HOOKS: readonly HookKind[] = ["beforeAll", "beforeEach", "afterEach", "afterAll"];

/** `describe`, `test` and the hooks, in all their forms. Concurrent tests run one after another. */
export function declarations(tree: Tree, printf: Printf): Namespace {
  const group = (mark: Mark): Declare =>
    withEach((title, body) => void tree.addGroup(title, mark, () => body?.()), printf, false);

  const declaring = (mark: Mark, change = (work: Work) => work): Declare =>
    withEach(
      (title, work, timeoutMs) => void tree.addTest(title, mark, work && change(work), timeoutMs),
      printf,
      true,
    );
  const single = (mark: Mark): Declare =>
    Object.assign(declaring(mark), { failing: declaring(mark, inverted) });
  const withMarks = (declare: (mark: Mark) => Declare) =>
    Object.assign(declare(undefined), { only: declare("only"), skip: declare("skip") });

  const describe = withMarks(group);
  const test = Object.assign(withMarks(single), {
    concurrent: withMarks(single),
    todo: (title: unknown) => void tree.addTest(title, "skip", undefined),
  });
  const hooks = HOOKS.map((kind) => [
    kind,
    (work: Work, timeoutMs?: number) => tree.addHook(kind, work, timeoutMs),
  ]);
  return {
    ...Object.fromEntries(hooks),
    describe,
    fdescribe: describe.only,
    xdescribe: describe.skip,
    test,
    it: test,
    fit: test.only,
    xit: test.skip,
    xtest: test.skip,
  };
}

/** For `test.failing`. */
function inverted(work: Work): Work {
  return async function () {
    try {
      await callWithDone(work, this);
    } catch {
      return;
    }
    throw Object.assign(new Error("expected the test to fail, and it passed"), { name: "AssertionError" });
  };
}
