import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The file store starts by writing an empty list, whatever the file held",
  edits: [
    {
      replace: "constructor(private readonly path: string) {}",
      with: 'constructor(private readonly path: string) {\n    writeFileSync(path, "[]");\n  }',
    },
  ],
  fails: [
    "a later repository sees what is in the file",
    "a file that is not JSON is refused and left alone",
    "the file alone holds everything that was saved",
    "other damaged files are refused and left alone",
    "createRepository with other configurations",
    "FileCustomerRepository saves and finds customers",
    "FileCustomerRepository keeps its data to itself",
    "FileCustomerRepository with other customers",
    "FileCustomerRepository shares no objects",
  ],
});
