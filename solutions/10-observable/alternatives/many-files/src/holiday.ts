import type { IThermostat } from "./thermostat";

export interface ITargets extends Record<string, number | undefined> {}

export function saveTargets(thermostats: Iterable<IThermostat>): ITargets {
  const targets: ITargets = Object.create(null);
  for (const { id, target } of thermostats) targets[id] = target;
  return targets;
}

export function restoreTargets(thermostats: readonly IThermostat[], targets: ITargets): void {
  for (const [id, target] of Object.entries(targets)) {
    const thermostat = thermostats.find((each) => each.id === id);
    if (thermostat && target !== undefined) thermostat.target = target;
  }
}
