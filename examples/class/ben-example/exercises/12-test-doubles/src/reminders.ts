// This file is given, and it is right. You test it; you do not change it. The course's own copy is used
// for marking. Your editor shows errors here until you have written the three interfaces.

import type { IEmailSender, IRepository, ITemplateRenderer } from "./index";

export interface Email {
  to: string;
  subject: string;
  body: string;
}

export interface Loan {
  id: number;
  email: string;
  title: string;
  daysLate: number;
  reminded: boolean;
}

export class ReminderService {
  constructor(
    private readonly loans: IRepository<Loan>,
    private readonly renderer: ITemplateRenderer,
    private readonly sender: IEmailSender,
  ) {}

  async remind(id: number): Promise<boolean> {
    const loan = await this.loans.getById(id);
    if (loan === undefined) throw new RangeError(`There is no loan ${id}`);
    if (loan.daysLate < 1 || loan.reminded) return false;

    const template = loan.daysLate >= 14 ? "final-notice" : "reminder";
    const body = this.renderer.render(template, { title: loan.title, days: String(loan.daysLate) });
    await this.sender.send({ to: loan.email, subject: `Overdue: ${loan.title}`, body });
    await this.loans.save({ ...loan, reminded: true });
    return true;
  }

  async remindAll(): Promise<number> {
    let count = 0;
    for (const loan of await this.loans.getAll()) {
      try {
        if (await this.remind(loan.id)) count += 1;
      } catch {
        // One bad address must not keep the other readers from their reminders.
      }
    }
    return count;
  }
}
