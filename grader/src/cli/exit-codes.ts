export const EXIT = { ok: 0, checksFailed: 1, badInput: 2, graderFailed: 3 } as const;
