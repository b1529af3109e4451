// The second declaration stands in another file, as a plug-in's would.
import "./places";

declare module "./places" {
  interface IPlace {
    readonly floor?: number;
  }
}
