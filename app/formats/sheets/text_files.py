"""The lines of a text file, in whichever encoding it was saved. The file is never held in memory whole."""

import codecs
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import IO, Any, Self

from app.i18n.folding import persian_letters
from app.problems import Problem

_PIECE = 1 << 20
_LEGACY = "cp1256"
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_UTF8_PERSIAN = re.compile(rb"([\xd8-\xdb][\x80-\xbf]){3}")
# Windows-1256 text has whole Persian words; a Western code page read as it has stray letters in Latin ones.
_LETTER_IN_LATIN_WORD = re.compile("[a-z][\u0621-\u064a]|[\u0621-\u064a][a-z]")
_PERSIAN_WORD = re.compile("[\u0621-\u06cc]{3}")


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKED_ENCODINGS:
        if content.startswith(mark):
            return encoding
    # Separators and digits have a zero byte in UTF-16, on the side that tells its order.
    head = content[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


class _OwnPosition(io.RawIOBase):
    """Reads a file from a place of its own, wherever its other readers are."""

    def __init__(self, file: IO[bytes], start: int) -> None:
        self._file, self._position = file, start

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._file.seek(self._position)
        piece = self._file.read(len(buffer))
        buffer[: len(piece)] = piece
        self._position += len(piece)
        return len(piece)


def from_start(file: IO[bytes], start: int = 0) -> IO[bytes]:
    return io.BufferedReader(_OwnPosition(file, start), 1 << 16)


def _opened(file: IO[bytes], encoding: str) -> IO[str]:
    return io.TextIOWrapper(from_start(file), encoding, newline="")


def _pieces(file: IO[bytes], encoding: str) -> Iterator[str]:
    return iter(partial(_opened(file, encoding).read, _PIECE), "")


def _require_legacy_persian(file: IO[bytes]) -> None:
    def holds(pattern: re.Pattern[str]) -> bool:
        return any(map(pattern.search, _pieces(file, _LEGACY)))

    is_foreign = holds(_LETTER_IN_LATIN_WORD) and not holds(_PERSIAN_WORD)
    if is_foreign or len(_UTF8_PERSIAN.findall(from_start(file).read(100_000))) > 2:
        raise Problem("unknown_encoding")


def _count_lines(file: IO[bytes], encoding: str) -> int:
    feeds, returns, has_zero = 0, 0, False
    for piece in _pieces(file, encoding):
        feeds, returns = feeds + piece.count("\n"), returns + piece.count("\r")
        has_zero = has_zero or "\x00" in piece
    if has_zero:
        raise Problem("not_a_table")
    return feeds or returns


@dataclass(frozen=True)
class TextFile:
    file: IO[bytes]
    encoding: str
    line_count: int

    @classmethod
    def of(cls, file: IO[bytes]) -> Self:
        """Reads it through once, since a byte near its end can show that it is not UTF-8."""
        marked = _marked_encoding(from_start(file).read(4096))
        try:
            return cls(file, marked or "utf-8", _count_lines(file, marked or "utf-8"))
        except UnicodeDecodeError:
            if marked:
                raise Problem("unknown_encoding") from None
        _require_legacy_persian(file)
        return cls(file, _LEGACY, _count_lines(file, _LEGACY))

    def lines(self) -> Iterator[str]:
        """With their line breaks. DOS ends a file with a mark, which is dropped."""
        for number, line in enumerate(_opened(self.file, self.encoding)):
            plain = (line if number else line.lstrip("\ufeff")).rstrip("\x1a")
            yield persian_letters(plain) if self.encoding == _LEGACY else plain
