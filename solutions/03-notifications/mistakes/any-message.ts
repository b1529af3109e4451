import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Both constructors take a message of any type",
  edits: [{ replace: "readonly message: string,", with: "readonly message: any,", all: true }],
  fails: [
    "No any, Function, String or Number as a type",
    "EmailNotification is made from strings only",
    "SmsNotification is made from strings only",
    "EmailNotification's members have the right types",
    "SmsNotification's members have the right types",
  ],
});
