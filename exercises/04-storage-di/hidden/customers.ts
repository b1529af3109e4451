import { seededRandom } from "typegrade/testing";
import type { Customer } from "../src/support";

/** Five customers whose ids differ, include 0, and neither rise nor fall, as numbers or as text. */
export function randomCustomers(label: string): [Customer, Customer, Customer, Customer, Customer] {
  const random = seededRandom(label);
  const withId = (id: number): Customer => ({
    id,
    name: `${random.word()} O'Brien-Müller 李`,
    address: ` ${random.integer(1, 99)}, "${random.word()}" | a;b\\c\n${random.word()} `,
  });
  const middle = random.integer(400, 699);
  // The last id begins with the digits of the first, which catches matching on part of a key.
  const ids = [middle, random.integer(800, 999), 0, random.integer(100, 299), middle * 10] as const;
  return [withId(ids[0]), withId(ids[1]), withId(ids[2]), withId(ids[3]), withId(ids[4])];
}

/** An id that randomCustomers never gives. */
export function unknownId(label: string): number {
  return seededRandom(label).integer(10, 89);
}
