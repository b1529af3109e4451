import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Any failure to read counts as an empty store, so save writes over a damaged file",
  edits: [
    {
      replace:
        'if (!existsSync(this.path)) return [];\n    return JSON.parse(readFileSync(this.path, "utf8"));',
      with: 'try {\n      return JSON.parse(readFileSync(this.path, "utf8"));\n    } catch {\n      return [];\n    }',
    },
  ],
  fails: [
    "a file that is not JSON is refused and left alone",
    "other damaged files are refused and left alone",
  ],
});
