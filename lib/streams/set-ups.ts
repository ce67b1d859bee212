// Working out what options mean takes longer than a small message does, so it is done once for each set of them.

/** A program may use any number of values of its variables. */
const MOST_KEPT = 8;

/** The default of an argument, whose set-up needs no search. */
export const noOptions = {};

type Members = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Members => typeof value === "object" && value !== null;

/** An option as it is now: a plain value, or the keys and values of an object or array, in turn. */
const note = (option: unknown): unknown => (isObject(option) ? Object.entries(option).flat() : option);

/** False also where it cannot be told, as for a `Date` among the variables, which may have been changed in place. */
function isAsNoted(option: unknown, noted: unknown): boolean {
  if (!isObject(option)) return option === noted;
  if (!Array.isArray(noted)) return false;
  let at = 0;
  for (const key in option) {
    const value = option[key];
    if (key !== noted[at++] || isObject(value) || !Object.is(value, noted[at++])) return false;
  }
  return at === noted.length;
}

function areAsNoted(options: Members, noted: Members): boolean {
  for (const name in options) if (!isAsNoted(options[name], noted[name])) return false;
  return true;
}

/** Keeps what `make` has given for the latest options. They are compared by content, since callers change and copy them. */
export class SetUps<Options, SetUp> {
  private readonly kept: { readonly noted: Members; readonly setUp: SetUp }[] = [];
  private usual: SetUp | undefined = undefined;

  /** @param pick gives every option of the type, and no other that the caller's object has */
  constructor(
    private readonly pick: (options: Options) => { [Name in keyof Required<Options>]: Options[Name] },
    private readonly make: (options: Options) => SetUp,
  ) {}

  for(options: Options): SetUp {
    return options === noOptions ? (this.usual ??= this.make(options)) : this.find(options);
  }

  private find(options: Options): SetUp {
    const picked = this.pick(options);
    const given: Members = picked;
    for (const { noted, setUp } of this.kept) if (areAsNoted(given, noted)) return setUp;
    const setUp = this.make(picked);
    const noted = Object.fromEntries(Object.entries(given).map(([name, option]) => [name, note(option)]));
    if (this.kept.unshift({ noted, setUp }) > MOST_KEPT) this.kept.pop();
    return setUp;
  }
}
