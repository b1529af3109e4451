import { Sandboxes } from "../sandbox/sandboxes.js";
import type { Marker } from "./marker.js";

/** Lends a marker to `use`. The first test process starts while the compiler loads. */
export async function withMarker<T>(
  courseRoot: string,
  use: (marker: Marker) => Promise<T>,
  sandboxes = new Sandboxes(),
): Promise<T> {
  sandboxes.prepare();
  const { Marker } = await import("./marker.js");
  const marker = new Marker(courseRoot, sandboxes);
  try {
    return await use(marker);
  } finally {
    await marker.close();
  }
}
