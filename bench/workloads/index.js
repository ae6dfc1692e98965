// A workload has:
//   source       the formula
//   inputs()     a list of inputs that one pass goes through
//   tuned        the fastest plain JavaScript that a careful programmer would write, with no checks
// and may have:
//   usual        what most would write
//   files        { name: text } for the source to import
//   plain        turns arithc's result into the form of tuned's, outside the timing
//   checkedOnly  true if it relies on its types, as to read text as a date
import money from "./money.js";
import core from "./numeric/core.js";
import shapes from "./numeric/shapes.js";
import dates from "./rules/dates.js";
import files from "./rules/files.js";
import lookups from "./rules/lookups.js";
import rows from "./rules/rows.js";
import text from "./rules/text.js";
import tables from "./tables.js";

/** An entry here gives a group its name on the command line, its tables and its part of the chart. */
export const GROUPS = {
  rules: {
    title: "Business rules",
    workloads: { ...lookups, ...rows, ...dates, ...text, ...files },
  },
  numeric: { title: "Numeric kernels", workloads: { ...core, ...shapes } },
  money: { title: "Money", workloads: money },
  tables: { title: "Decision tables", workloads: tables },
};

export const WORKLOADS = Object.assign(
  {},
  ...Object.values(GROUPS).map(({ workloads }) => workloads),
);
