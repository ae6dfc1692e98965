export interface Builtin {
  readonly name: string;
  /** The object that also holds it, such as `Num` for `sqrt`. */
  readonly namespace?: string;
  /** In the type notation. */
  readonly type: string;
  /** Names for the parameters, for messages and the manual. Absent for a constant. */
  readonly parameters?: readonly string[];
  readonly doc: string;
}

/** The names that a program can use without defining them. */
export interface Prelude {
  readonly core: ReadonlyMap<string, Builtin>;
  /** `Array` and `Num`, with their members by name. */
  readonly namespaces: ReadonlyMap<string, ReadonlyMap<string, Builtin>>;
}
