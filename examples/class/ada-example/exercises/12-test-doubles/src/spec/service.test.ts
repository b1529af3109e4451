import assert from "node:assert/strict";
import { beforeEach, describe, expect, it, vi } from "vitest";
import * as given from "../reminders.ts";

const dune = { id: 7, email: "kit@example.org", title: "Dune", daysLate: 3, reminded: false };
let rows: given.Loan[];
const [send, save, render] = [vi.fn(), vi.fn(), vi.fn()];
const service = new given.ReminderService(
  { getById: async (id) => rows.find((row) => row.id === id), getAll: async () => rows, save },
  { render },
  { send },
);

beforeEach(() => {
  vi.resetAllMocks();
  render.mockReturnValue("rendered");
  rows = [{ ...dune }];
});

describe("remind", () => {
  it.for([
    [1, "reminder"],
    [13, "reminder"],
    [14, "final-notice"],
    [60, "final-notice"],
  ] as const)("at %i days sends a %s", async ([daysLate, template]) => {
    rows = [{ ...dune, daysLate }];
    await expect(service.remind(7)).resolves.toBe(true);
    expect(render).toHaveBeenCalledWith(template, { title: "Dune", days: `${daysLate}` });
    expect(send).toHaveBeenCalledExactlyOnceWith({
      to: dune.email,
      subject: "Overdue: Dune",
      body: "rendered",
    });
    expect(save.mock.calls).toStrictEqual([[{ ...dune, daysLate, reminded: true }]]);
    expect(send).toHaveBeenCalledBefore(save);
  });

  it.each([{ daysLate: 0 }, { daysLate: -2 }, { reminded: true }])("passes over %o", async (change) => {
    rows = [{ ...dune, ...change }];
    assert.equal(await service.remind(7), false);
    expect(send).not.toHaveBeenCalled();
  });

  it("refuses a stranger", () => assert.rejects(service.remind(8), RangeError));

  it("saves nothing when the post fails", async () => {
    send.mockRejectedValueOnce(new Error("Bounced"));
    await expect(service.remind(7)).rejects.toBeDefined();
    expect(save).toHaveBeenCalledTimes(0);
  });
});

it("remindAll keeps the order and counts what went", async () => {
  rows = [5, 9, 0, 2].map((id) => ({ ...dune, id, daysLate: id, email: `${id}@example.org` }));
  send.mockRejectedValueOnce(new Error("Bounced"));
  expect.soft(await service.remindAll()).toBe(2);
  expect(send.mock.calls.map(([{ to }]) => to[0]).join("")).toBe("592");
});
