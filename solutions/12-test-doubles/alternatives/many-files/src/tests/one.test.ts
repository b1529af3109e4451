import assert from "node:assert/strict";
import { test } from "vitest";
import { library } from "./library.ts";

test("the email", async () => {
  const { service, outbox, rows } = library([14]);
  await service.remind(0);
  const body = "final-notice title=Book 0 days=14";
  assert.deepEqual(outbox.sent, [{ to: rows[0].email, subject: "Overdue: Book 0", body }]);
});

test("only once", async () => {
  const { service } = library([5]);
  assert.equal(await service.remind(0), true);
  assert.equal(await service.remind(0), false);
});

test("failures", async () => {
  const { service, table } = library([5], true);
  await assert.rejects(service.remind(8), RangeError);
  await assert.rejects(service.remind(0));
  assert.equal((await table.getById(0))?.reminded, false);
});
