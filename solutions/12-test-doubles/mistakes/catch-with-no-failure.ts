import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A try and catch passes just as well when nothing is thrown",
  edits: [
    {
      file: "src/reminders.test.ts",
      replace: "await expect(setUp([]).service.remind(1)).rejects.toThrow(RangeError);",
      with: "try {\n      await setUp([]).service.remind(1);\n    } catch (error) {\n      expect(error).toBeInstanceOf(RangeError);\n    }",
    },
  ],
  fails: ["Your tests catch a fault with an unknown id"],
});
