import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A listener is any Function",
  edits: [
    {
      replace: "subscribe(listener: (value: T) => void): () => void;",
      with: "subscribe(listener: Function): () => void;",
    },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "IEvent gives a listener a T, and gives back a function",
    "IEvent works for any T",
  ],
});
