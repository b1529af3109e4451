// The browser's storage, which may throw at any use. It is synchronous, so an edit is kept before the tab can close.

export function readStored(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function storedKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** Gives the reason if it could not. */
export function store(key: string, text: string): "full" | "refused" | undefined {
  try {
    localStorage.setItem(key, text);
    return undefined;
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "refused";
  }
}

export function isStorageRefused(): boolean {
  try {
    return !localStorage;
  } catch {
    return true;
  }
}
