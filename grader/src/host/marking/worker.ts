import { on } from "node:events";
import { withMarker } from "./open-marker.js";
import { perform, type Task } from "./task.js";

// One of the processes that `--jobs` asks for. It reads student code and never runs it.

const messages = on(process, "message", { close: ["disconnect"] });

void withMarker(process.argv[2] as string, async (marker) => {
  for await (const [message] of messages) {
    const { number, task } = message as { number: number; task: Task };
    void perform(task, marker).then((reply) => process.connected && process.send?.({ number, reply }));
  }
});
