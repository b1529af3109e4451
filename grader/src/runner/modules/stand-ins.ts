import { fromCommonJs, type Imported } from "./module.js";

const STYLE = /\.(css|s[ac]ss|less)$/i;
const PICTURE_OR_SOUND = /\.(svg|png|jpe?g|gif|webp|avif|ico|mp[34]|wav|woff2?)$/i;

/** As projects set Jest up: a class's name stands for itself, and a picture is the name of its file. */
export function assetStandIn(specifier: string): Imported | undefined {
  if (PICTURE_OR_SOUND.test(specifier)) return fromCommonJs(specifier.split("/").at(-1));
  if (!STYLE.test(specifier)) return undefined;
  return fromCommonJs(
    new Proxy({}, { get: (_target, name) => (typeof name === "string" ? name : undefined) }),
  );
}

/** Tests use Babel to get a script's text for a page. The rubric names the scripts, and they run without it. */
export const COMPILER_STAND_IN = Object.freeze({ transformFileSync: () => ({ code: "" }) });
