import { defineMistake } from "typegrade";

export default defineMistake({
  about: "EmailSender and UrgentPager each write sendUrgent again",
  edits: [
    {
      replace: 'channel = "email";',
      with: 'channel = "email";\n\n  sendUrgent(message: string): string {\n    return this.send(markUrgent(message));\n  }',
    },
    {
      replace: 'channel = "pager";',
      with: 'channel = "pager";\n\n  sendUrgent(message: string): string {\n    return this.send(markUrgent(message));\n  }',
    },
  ],
  fails: ["EmailSender inherits sendUrgent", "UrgentPager gets sendUrgent from the mixin"],
});
