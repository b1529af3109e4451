import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The mixin forgets which class it was given",
  edits: [
    {
      replace: "withUrgent<TBase extends new (...args: any[]) => ISender>(Base: TBase)",
      with: "withUrgent(Base: new (...args: any[]) => ISender)",
    },
  ],
  fails: [
    "UrgentPager extends Pager",
    "withUrgent keeps the class's constructor and members",
    "withUrgent keeps the types of other classes",
  ],
});
