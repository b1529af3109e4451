import { beforeEach, expect, it, vi } from "vitest";
import type { IEmailSender, ITemplateRenderer } from "./index.js";
import { Loan, ReminderService } from "./reminders.js";

let rows: Loan[];
const send = vi.fn<IEmailSender["send"]>();
const render = vi.fn<ITemplateRenderer["render"]>();
const save = vi.fn(async (_loan: Loan) => {});
const service = new ReminderService(
  { getAll: async () => rows, getById: async (id) => rows.find((row) => row.id === id), save },
  { render },
  { send },
);

beforeEach(() => {
  vi.resetAllMocks();
  render.mockReturnValue("text");
  rows = [
    { id: 10, email: "a@example.com", title: "Dune", daysLate: 14, reminded: false },
    { id: 11, email: "b@example.com", title: "Kim", daysLate: 0, reminded: false },
    { id: 12, email: "c@example.com", title: "Ulysses", daysLate: 2, reminded: true },
    { id: 13, email: "d@example.com", title: "Beloved", daysLate: 13, reminded: false },
  ];
});

it("does the whole round", async () => {
  await expect(service.remindAll()).resolves.toBe(2);
  expect(render).toHaveBeenNthCalledWith(1, "final-notice", { title: "Dune", days: "14" });
  expect(render).toHaveBeenNthCalledWith(2, "reminder", { title: "Beloved", days: "13" });
  expect(send).toHaveBeenLastCalledWith({ to: "d@example.com", subject: "Overdue: Beloved", body: "text" });
  expect(save).toHaveBeenCalledWith(expect.objectContaining({ id: 10, reminded: true }));
});

it("survives a broken sender", async () => {
  send.mockRejectedValueOnce(new Error("down"));
  await service.remindAll();
  expect(save.mock.calls.map(([loan]) => loan.id)).toEqual([13]);
});

it("does not know loan 99", () => expect(service.remind(99)).rejects.toBeInstanceOf(RangeError));
