"""One screening's photos and drawings as named files."""

from collections.abc import Iterator

from app.fields.parts import SKETCHES
from app.fields.sketch import Sketch
from app.formats.archives import safe_name
from app.formats.pictures.sketch_svg import sketch_svg
from app.i18n.messages import translate
from app.services.screenings.views import ScreeningView
from app.store.files import Files
from app.store.tables import Attachment


def _file(files: Files, language: str, name: str, attachment: Attachment) -> tuple[str, bytes]:
    if not files.is_intact(attachment.file_hash):
        return f"{name} MISSING.txt", translate("Its file is damaged on the server", language).encode()
    content = files.path(attachment.file_hash).read_bytes()
    if attachment.kind == "photo":
        return f"{name}.jpg", content
    return f"{name}.svg", sketch_svg(
        Sketch.model_validate_json(content), markup=name not in SKETCHES
    ).encode()


def picture_files(files: Files, language: str, view: ScreeningView) -> Iterator[tuple[str, bytes]]:
    drawings = {key: view.screening.answers.get(key) for key in SKETCHES}
    for number, photo in enumerate(view.photos, 1):
        if photo.stored:
            yield _file(
                files,
                language,
                f"{number:02} {safe_name(photo.caption or 'photo')}",
                view.attachments[photo.id],
            )
            drawings[f"{number:02} marks"] = photo.markup
    for name, sketch_id in drawings.items():
        if sketch_id in view.attachments and view.attachments[sketch_id].kind == "sketch":
            yield _file(files, language, name, view.attachments[sketch_id])
