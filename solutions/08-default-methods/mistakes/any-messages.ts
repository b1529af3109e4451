import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Messages and addresses may be anything",
  edits: [
    { replace: "message: string", with: "message: any", all: true },
    { replace: "  address: string,", with: "  address: any," },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "ISender's send takes and gives a string",
    "IUrgentSender's sendUrgent takes and gives a string",
    "SenderBase's methods take and give strings",
    "EmailSender takes and gives strings",
    "SmsSender takes and gives strings",
    "the sender interfaces need their messages",
    "createSender takes a readonly array and may make nothing",
    "createSender refuses other arguments",
  ],
});
