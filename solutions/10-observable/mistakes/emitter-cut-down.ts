import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IThermostat shows the Emitter class less its emit, in place of IEvent",
  edits: [
    {
      replace: "readonly propertyChanged: IEvent<ThermostatChange>",
      with: 'readonly propertyChanged: Omit<Emitter<ThermostatChange>, "emit">',
    },
  ],
  fails: ["IThermostat shows its event as an IEvent"],
});
