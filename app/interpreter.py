"""How Python itself runs Larzeh's processes."""

import ctypes
import gc
import platform
import sys

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8


def tune_interpreter() -> None:
    # An import holds millions of small objects, which the default would scan again and again.
    gc.set_threshold(20_000, 20, 100)
    # The thread that writes needs the interpreter only for moments, and should not wait 5 ms for each.
    sys.setswitchinterval(0.0005)
    if platform.libc_ver()[0] == "glibc":
        # Each thread would keep the room of the largest photo that it has held.
        for option, value in ((_M_ARENA_MAX, 2), (_M_MMAP_THRESHOLD, 1 << 20), (_M_TRIM_THRESHOLD, 1 << 23)):
            ctypes.CDLL(None).mallopt(option, value)
