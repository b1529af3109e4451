import { beforeEach, describe, expect, test } from "vitest";
import { InMemoryRepository, SpyEmailSender, StubRenderer } from "./index";
import { type Loan, ReminderService } from "./reminders";

describe("ReminderServiceTests", () => {
  let repository: InMemoryRepository<Loan>;
  let sender: SpyEmailSender;
  let sut: ReminderService;

  async function addLoan(id: number, email: string, daysLate: number, reminded: boolean): Promise<void> {
    await repository.save({ id, email, title: "Holes", daysLate, reminded });
  }

  beforeEach(() => {
    repository = new InMemoryRepository<Loan>();
    sender = new SpyEmailSender(["bad@example.com"]);
    sut = new ReminderService(repository, new StubRenderer(), sender);
  });

  test("Rule1And3_LateLoan_SendsAndSaves", async () => {
    await addLoan(1, "a@example.com", 1, false);
    expect(await sut.remind(1)).toBe(true);
    expect(sender.sent.length).toBe(1);
    expect(sender.sent[0].to).toBe("a@example.com");
    expect(sender.sent[0].subject).toBe("Overdue: Holes");
    expect((await repository.getById(1))?.reminded).toBe(true);
  });

  test("Rule2_Templates", async () => {
    await addLoan(1, "a@example.com", 13, false);
    await addLoan(2, "a@example.com", 14, false);
    await sut.remind(1);
    await sut.remind(2);
    expect(sender.sent[0].body).toBe("reminder title=Holes days=13");
    expect(sender.sent[1].body).toBe("final-notice title=Holes days=14");
  });

  test("Rule4_NotLateOrReminded_ReturnsFalse", async () => {
    await addLoan(1, "a@example.com", 0, false);
    await addLoan(2, "a@example.com", 5, true);
    expect(await sut.remind(1)).toBe(false);
    expect(await sut.remind(2)).toBe(false);
  });

  test("Rule5_UnknownId_Throws", async () => {
    expect.assertions(1);
    try {
      await sut.remind(42);
    } catch (error) {
      expect(error instanceof RangeError).toBe(true);
    }
  });

  test("Rule6_SendFails_DoesNotSave", async () => {
    await addLoan(1, "bad@example.com", 5, false);
    await expect(sut.remind(1)).rejects.toThrow();
    expect((await repository.getById(1))?.reminded).toBe(false);
  });

  test("Rule7_RemindAll", async () => {
    await addLoan(1, "a@example.com", 5, false);
    await addLoan(2, "bad@example.com", 5, false);
    await addLoan(3, "c@example.com", 5, true);
    await addLoan(4, "d@example.com", 5, false);
    expect(await sut.remindAll()).toBe(2);
    expect(sender.sent[0].to).toBe("a@example.com");
    expect(sender.sent[1].to).toBe("d@example.com");
  });
});
