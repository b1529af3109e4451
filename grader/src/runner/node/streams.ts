import { EventEmitter } from "node:events";
import { protect, sharedOnce } from "../freeze.js";

// The modules that others are built on. What a module hands out must be frozen before the module is used.

export const sharedEvents: () => typeof EventEmitter = sharedOnce(() => {
  // It leads to async_hooks.
  Reflect.deleteProperty(EventEmitter, "EventEmitterAsyncResource");
  return EventEmitter;
});

/** For a module that hands out Buffers and event emitters. */
export function sharedWithStreams<T>(create: () => T): () => T {
  return sharedOnce(() => {
    protect(Buffer);
    sharedEvents();
    return create();
  });
}

export const sharedStream = sharedWithStreams(() => process.getBuiltinModule("stream"));

export const sharedReadline = sharedWithStreams(() => {
  const { createInterface, Interface } = process.getBuiltinModule("readline");
  return { createInterface, Interface };
});
