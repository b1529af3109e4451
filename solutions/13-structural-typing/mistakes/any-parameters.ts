import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The points and the place are any",
  edits: [
    { replace: "from: IPoint, to: IPoint", with: "from: any, to: any" },
    { replace: "place: IPlace", with: "place: any" },
    { replace: "readonly x: number", with: "readonly x: any" },
  ],
  fails: [
    "distance takes IPoint",
    "describePlace takes IPlace",
    "No any, Function, String or Number as a type",
    "IPoint's x and y are numbers",
    "toPoint and describePlace have the right types",
    "distance and nearest take nothing but points",
  ],
});
