// A type of the host's own. Its values are frozen, so not even a careless host changes one.
import { listOf, TICKET } from "./types.js";

export class Ticket {
  constructor(id) {
    this.id = id;
    Object.freeze(this);
  }
}

export const TYPES = {
  Ticket: {
    module: "ticket",
    is: (value) => value instanceof Ticket,
    equal: (left, right) => left.id === right.id,
  },
};

/** A program has no literal for one, so it reads these inputs, which nothing shadows. */
export const ticketInputs = (valueOf) =>
  [
    ["ticket", TICKET],
    ["tickets", listOf(TICKET)],
  ].map(([name, type]) => ({ name, type, value: valueOf(type) }));
