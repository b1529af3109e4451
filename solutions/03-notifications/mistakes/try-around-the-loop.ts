import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The first failed send ends the loop",
  edits: [
    {
      replace: `  for (const notification of notifications) {
    try {
      notifier.send(notification);
      sent += 1;
    } catch {
      // One failure must not hold up the rest. The caller sees it in the count.
    }
  }`,
      with: `  try {
    for (const notification of notifications) {
      notifier.send(notification);
      sent += 1;
    }
  } catch {}`,
    },
  ],
  fails: [
    "sendAll carries on after a send throws",
    "sendAll carries on after other failures",
    "sendAll counts other runs",
  ],
});
