export type Gathers = { forage: (blooms: number) => number; favourite?: string };
export type Guards = Readonly<{ stingsLeft: number }> & { defend: () => boolean };
export type Roams = Gathers & Guards & { explore: (where: string) => string };
