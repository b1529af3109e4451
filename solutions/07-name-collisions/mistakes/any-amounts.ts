import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The numbers of cups and cards may be anything",
  edits: [
    { replace: "private cups: number", with: "private cups: any" },
    { replace: "count: number", with: "count: any" },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "PartyRobot is made from a number",
    "deal takes a player and a number, and gives strings",
    "deal refuses other arguments",
  ],
});
