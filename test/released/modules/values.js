// values.arith, {}
//   d: Date; job: Task; bonus: Num?; t: Text; n: Num;
//   r = attempt(|| (1,)[n]);
//   (add_days(d, n), add_months(d, n), add_seconds(d, n), days_between(d, date(2024, n, 1)), weekday(d), job.complete(),
//    bonus.or(0), is_empty(bonus), r.has_error(), r.error_message().len() > 0, caught("A", t), t < "m")
import { CaughtError, Task, addDays, addMonths, addSeconds, admitDate, admitTask, attempt, compareTexts, convertible, date, daysBetween, errorMessage, f64, inputsOf, isCaughtError, isPresent, ofType, optionalOf, outOfBounds, reject, textLength, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "d" in Object.prototype ||
      "job" in Object.prototype ||
      "bonus" in Object.prototype ||
      "t" in Object.prototype ||
      "n" in Object.prototype ? checkInputs(inputs) : inputs;
    if (given == null) reject(inputs, checkInputs);
    const { d, job, bonus, t, n } = given;
    const d2 = admitDate(d);
    if (d2 === undefined) reject(inputs, checkInputs);
    const job2 = admitTask(job);
    if (job2 === undefined) reject(inputs, checkInputs);
    let bonus2;
    if (isPresent(bonus)) {
      if (typeof bonus !== "number") reject(inputs, checkInputs);
      bonus2 = bonus;
    } else {
      bonus2 = bonus ?? null;
    }
    if (typeof t !== "string" || typeof n !== "number") reject(inputs, checkInputs);
    const r = attempt(() => {
      const t2 = [1];
      return n >>> 0 === n && n < t2.length ? t2[n] : outOfBounds(t2, n, at2_16);
    }, at2_5);
    return [addDays(d2, n, at3_2), addMonths(d2, n, at3_18), addSeconds(d2, n, at3_36), daysBetween(f64, d2, date(2024, n, 1, at3_71), at3_55), d2.getUTCDay() || 7, new Task(job2.text, "done"), isPresent(bonus2) ? bonus2 : 0, bonus2 === null, isCaughtError(r), textLength(errorMessage(r)) > 0, new CaughtError("A", t), compareTexts(t, "m") < 0];
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const guard = /* @__PURE__ */ convertible("Date", $ => admitDate($));
const file = "values.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const guard2 = /* @__PURE__ */ convertible("Task", $ => admitTask($));
const at1_10 = { file, start: 9, end: 12, line: 1, column: 10 };
const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const at1_21 = { file, start: 20, end: 25, line: 1, column: 21 };
const stringGuard = /* @__PURE__ */ ofType("Text", "string");
const at1_34 = { file, start: 33, end: 34, line: 1, column: 34 };
const at1_43 = { file, start: 42, end: 43, line: 1, column: 43 };
const inputGuards = [
  ["d", guard, at1_1],
  ["job", guard2, at1_10],
  ["bonus", /* @__PURE__ */ optionalOf(numberGuard), at1_21],
  ["t", stringGuard, at1_34],
  ["n", numberGuard, at1_43],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at2_16 = { file, start: 65, end: 72, line: 2, column: 16 };
const at2_5 = { file, start: 54, end: 73, line: 2, column: 5 };
const at3_2 = { file, start: 76, end: 90, line: 3, column: 2 };
const at3_18 = { file, start: 92, end: 108, line: 3, column: 18 };
const at3_36 = { file, start: 110, end: 127, line: 3, column: 36 };
const at3_71 = { file, start: 145, end: 161, line: 3, column: 71 };
const at3_55 = { file, start: 129, end: 162, line: 3, column: 55 };
const at1_1_2 = { file, start: 0, end: 291, line: 1, column: 1 };
