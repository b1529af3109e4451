const CODE = /\.[cm]?[jt]sx?$/i;
const JAVASCRIPT = /\.([cm]?js|jsx)$/i;
const DECLARATIONS = /\.d\.[cm]?ts$/i;

/** TypeScript or JavaScript, of any kind. */
export function isCodeFile(path: string): boolean {
  return CODE.test(path);
}

export function isJavaScriptFile(path: string): boolean {
  return JAVASCRIPT.test(path);
}

export function isDeclarationFile(path: string): boolean {
  return DECLARATIONS.test(path);
}

export function withoutCodeExtension(path: string): string {
  return path.replace(DECLARATIONS, "").replace(CODE, "");
}
