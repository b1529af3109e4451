// A file for each job, imported in every style, and an interface of its own for each kind of shape.
export * from "./measure.ts";
export type { Shape as IShape } from "./shape";
export { default as Circle } from "./shapes/circle.js";
export * from "./shapes/polygons";
