// Publication 364 as a screening method: app/methods/pub364/method.py.

import { offerMethod } from "../screening.js";
import { evaluate } from "./result.js";

offerMethod("pub364", { evaluate });
