export * from "./contracts";
export { Beeper as UrgentPager, default as withUrgent } from "./mixin.js";
export { Base as SenderBase, Mail as EmailSender, Text as SmsSender } from "./senders.ts";
