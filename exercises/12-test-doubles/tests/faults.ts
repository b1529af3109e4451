import { defineFaults } from "typegrade";

// Each fault is a change to src/reminders.ts. Make one there to see your tests go red, and then undo it.

export default defineFaults({
  "Your tests catch an email to the wrong address": {
    about: "The email goes to the library's own desk, and not to the reader.",
    edits: [{ replace: "to: loan.email", with: 'to: "desk@library.example"' }],
  },
  "Your tests catch a reminder that is not saved": {
    about: "The email is sent, but the loan is never saved as reminded.",
    edits: [{ replace: "await this.loans.save({ ...loan, reminded: true });", with: "" }],
  },
  "Your tests catch a second reminder": {
    about: "A loan that has already had its reminder gets another.",
    edits: [{ replace: " || loan.reminded", with: "" }],
  },
  "Your tests catch a failure that stops the rest": {
    about: "remindAll gives up at the first email that cannot be sent.",
    edits: [{ replace: "} catch {", with: "} catch {\n        break;" }],
  },
});
