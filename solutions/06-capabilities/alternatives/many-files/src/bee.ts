export default class Insect {
  constructor(public readonly name: string) {}
}
