import { defineFaults } from "typegrade";

const SEND = "await this.sender.send(";
const SAVE = "await this.loans.save({ ...loan, reminded: true });";

export default defineFaults({
  "Your tests catch a fault in the subject": {
    about: "The subject has the reader's address where the title belongs.",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is source text
    edits: [{ replace: "Overdue: ${loan.title}", with: "Overdue: ${loan.email}" }],
  },
  "Your tests catch a fault in the body": {
    about: "The renderer is given one day too many.",
    edits: [{ replace: "String(loan.daysLate)", with: "String(loan.daysLate + 1)" }],
  },
  "Your tests catch a fault in what counts as late": {
    about: "A loan that is due today gets a reminder.",
    edits: [{ replace: "daysLate < 1", with: "daysLate < 0" }],
  },
  "Your tests catch a fault in the choice of template": {
    about: "At exactly 14 days, the ordinary reminder is used.",
    edits: [{ replace: ">= 14", with: "> 14" }],
  },
  "Your tests catch a fault with an unknown id": {
    about: "remind gives false for an unknown id, and does not reject.",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is source text
    edits: [{ replace: "throw new RangeError(`There is no loan ${id}`)", with: "return false" }],
  },
  "Your tests catch a fault when an email cannot be sent": {
    about: "The loan is saved first, so it counts as reminded even if the email fails.",
    edits: [
      { replace: SAVE, with: "" },
      { replace: SEND, with: `${SAVE}\n    ${SEND}` },
    ],
  },
  "Your tests catch a fault in remindAll's order": {
    about: "remindAll starts with the last loan.",
    edits: [{ replace: "await this.loans.getAll()", with: "[...(await this.loans.getAll())].reverse()" }],
  },
  "Your tests catch a fault in remindAll's count": {
    about: "remindAll also counts the loans that needed no email.",
    edits: [
      {
        replace: "if (await this.remind(loan.id)) count",
        with: "await this.remind(loan.id);\n        count",
      },
    ],
  },
});
