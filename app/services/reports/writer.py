"""What the parts of a screening's report share."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from app.fields.declaration import WORDING
from app.fields.showing import key_label, shown_value
from app.fields.sketch import Sketch
from app.formats.pdf.documents import MOST_PHOTOS, Block, Pdf, figures, typed
from app.formats.pictures.sketch_svg import sketch_svg
from app.i18n import display
from app.i18n.display import left_to_right
from app.i18n.messages import N_, translate
from app.services.screenings.assessment import Assessment
from app.services.screenings.views import PhotoView
from app.store.files import Files

DISCLAIMER = N_(
    "A screening ranks buildings for further study. It is no safety certificate and no forecast of damage."
)


@dataclass(frozen=True)
class Writer:
    assessment: Assessment
    language: str
    pdf: Pdf
    files: Files

    @cached_property
    def photos_by_item(self) -> dict[str | None, list[PhotoView]]:
        grouped = defaultdict(list)
        for photo in self.assessment.view.photos:
            grouped[photo.item].append(photo)
        return grouped

    def say(self, message: str, /, **values: object) -> str:
        return translate(message, self.language, **values)

    def word(self, topic: str, code: str) -> str:
        return WORDING[topic][code](self.language)

    def points(self, tenths: int) -> str:
        return left_to_right(display.tenths(tenths, self.language))

    def labels(self, keys: Iterable[str]) -> str:
        return display.listed((key_label(key, self.language) for key in dict.fromkeys(keys)), self.language)

    def value(self, key: str) -> str:
        return shown_value(key, self.assessment.answers.get(key), self.language)

    def text(self, key: str) -> str | None:
        """What the user typed under a key, if anything."""
        return typed(self.value(key)) if key in self.assessment.answers else None

    def _svg(self, sketch_id: str | None, *, markup: bool = False) -> str | None:
        stored = self.assessment.view.attachments.get(sketch_id or "")
        if stored is None or stored.kind != "sketch" or not self.files.is_intact(stored.file_hash):
            return None
        return sketch_svg(
            Sketch.model_validate_json(self.files.path(stored.file_hash).read_bytes()), markup=markup
        )

    def _absent(self, attachment_id: str, caption: str) -> Block:
        is_lost = attachment_id in self.assessment.view.attachments
        why = (
            self.say("Its file is damaged on the server")
            if is_lost
            else self.say("Not yet received from the tablet")
        )
        return {"layers": [], "caption": f"{caption} ({why})".strip()}

    def sketch(self, key: str) -> Block:
        svg, caption = self._svg(self.assessment.answers[key]), self.word("part", key)
        return self.pdf.drawing(svg, caption) if svg else self._absent(self.assessment.answers[key], caption)

    def photo(self, photo: PhotoView, title: str = "") -> Block:
        caption = ": ".join(filter(None, (title, typed(photo.caption or ""))))
        digest = photo.stored and self.assessment.view.attachments[photo.id].file_hash
        if not digest or not self.files.is_intact(digest):
            return self._absent(photo.id, caption)
        return self.pdf.photo(self.files.path(digest), caption, self._svg(photo.markup, markup=True))

    def photos(
        self, titled: Iterable[tuple[PhotoView, str]], columns: int, height_mm: int
    ) -> Iterator[Block]:
        """As many as the report still has room for. The rest are counted."""
        wanted = list(titled)
        printed = wanted[: max(MOST_PHOTOS - self.pdf.photos_printed, 0)]
        self.pdf.photos_left_out += len(wanted) - len(printed)
        if printed:
            yield figures([self.photo(*one) for one in printed], columns, height_mm)
