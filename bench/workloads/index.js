// Each workload has a `source`, and `inputs()`, a list of inputs that one pass goes through. `tuned` is
// the fastest plain JavaScript that a careful programmer would write, with no checks on its inputs, and
// `usual` is what most would write.
import core from "./core.js";
import shapes from "./shapes.js";

export default { ...core, ...shapes };
