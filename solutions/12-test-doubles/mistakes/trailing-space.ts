import { defineMistake } from "typegrade";

export default defineMistake({
  about: "With no values, the stub leaves a space after the name",
  edits: [{ replace: '[template, ...pairs].join(" ")', with: '`${template} ${pairs.join(" ")}`' }],
  fails: ["StubRenderer shows the template and its values", "StubRenderer with other templates and values"],
});
