"""How Python itself runs Larzeh's processes."""

import gc
import sys


def tune_interpreter() -> None:
    # An import holds millions of small objects, which the default would scan again and again.
    gc.set_threshold(20_000, 20, 100)
    # The thread that writes needs the interpreter only for moments, and should not wait 5 ms for each.
    sys.setswitchinterval(0.0005)
