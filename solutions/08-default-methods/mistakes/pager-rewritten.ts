import { defineMistake } from "typegrade";

export default defineMistake({
  about: "UrgentPager extends SenderBase and copies Pager's send",
  edits: [
    {
      replace: "extends withUrgent(Pager) {",
      with: "extends SenderBase {\n  constructor(readonly address: string) {\n    super();\n  }\n\n  send(message: string): string {\n    return `Beep ${this.address}: ${message}`;\n  }\n",
    },
  ],
  fails: ["UrgentPager extends Pager", "UrgentPager gets sendUrgent from the mixin"],
});
