import { assert, suite, test } from "vitest";
import { library } from "./library.ts";

suite.concurrent("remindAll", () => {
  test("a mixed day", async () => {
    const { service, outbox } = library([4, 1, 0, 30], true);
    assert.strictEqual(await service.remindAll(), 2);
    assert.deepEqual(
      outbox.sent.map((email) => email.subject),
      ["Overdue: Book 1", "Overdue: Book 3"],
    );
  });

  test("no loans", async () => {
    assert.strictEqual(await library([]).service.remindAll(), 0);
  });
});
