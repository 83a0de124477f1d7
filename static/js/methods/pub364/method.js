// Publication 364 as a screening method: app/methods/pub364/method.py.

import { offerMethod } from "../screening.js";
import { evaluate } from "./result.js";
import { exclusion, missingAnswers } from "./score.js";

offerMethod("pub364", {
  evaluate,
  missing: (answers) => (exclusion(answers) ? [] : missingAnswers(answers)),
});
