"""Turn an upload into an upright JPEG with no metadata, and its thumbnail.

Run as a module it does the same from standard input to standard output.
"""

import io
from contextlib import suppress
from typing import NamedTuple

import pillow_heif
from PIL import Image, ImageCms, ImageOps

from app.formats.apart import decode_apart, serve_decoding
from app.problems import Problem
from app.turns import Turn

MAX_PHOTO_MB = 25
MAX_PHOTO_BYTES = MAX_PHOTO_MB * 1024 * 1024
MEGAPIXEL_LIMITS = {"JPEG": 110, "HEIF": 50, "PNG": 25, "WEBP": 25}
LONGEST_SIDE = 4800
THUMBNAIL_SIDE = 480
_NAMES = {"HEIF": "HEIC", "WEBP": "WebP"}
_IN_PROCESS_PIXELS = 4_300_000
_JPEG_START, _JPEG_END = b"\xff\xd8", b"\xff\xd9"
_SRGB = ImageCms.createProfile("sRGB")

pillow_heif.register_heif_opener()
# The limits above are checked before any decoding, and can name themselves in the message.
Image.MAX_IMAGE_PIXELS = None

# Decoding is what eats memory: one at a time, and large images in a process that then gives it back.
_small_turn = Turn()


class Photo(NamedTuple):
    jpeg: bytes
    thumbnail: bytes

    @property
    def size(self) -> tuple[int, int]:
        return Image.open(io.BytesIO(self.jpeg)).size


def _open(upload: bytes) -> Image.Image:
    """Read the header alone."""
    try:
        image = Image.open(io.BytesIO(upload), formats=list(MEGAPIXEL_LIMITS))
    except Exception:  # Decoders raise many kinds on foreign bytes.
        raise Problem("not_an_image") from None
    # Phones write JPEGs with a second frame, which Pillow calls MPO.
    kind = "JPEG" if image.format == "MPO" else str(image.format)
    if image.width * image.height > MEGAPIXEL_LIMITS[kind] * 1_000_000:
        raise Problem("too_many_pixels", limit=MEGAPIXEL_LIMITS[kind], format=_NAMES.get(kind, kind))
    return image


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I;16"):
        image = image.point(lambda value: value * (1 / 256)).convert("L")
    if not image.has_transparency_data:
        return image if image.mode == "RGB" else image.convert("RGB")
    layer = image.convert("RGBA")
    sheet = Image.new("RGB", image.size, "white")
    sheet.paste(layer, mask=layer)
    return sheet


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """The profile is dropped with the metadata, which would dull a phone's Display P3 colours."""
    if profile and image.mode in ("RGB", "CMYK"):
        with suppress(ImageCms.PyCMSError):
            return ImageCms.profileToProfile(image, io.BytesIO(profile), _SRGB, outputMode="RGB") or image
    return image


def _loaded(upload: bytes) -> Image.Image:
    image = _open(upload)
    # A JPEG can be decoded straight at a half, a quarter or an eighth of its size.
    if (longest := max(image.size)) > LONGEST_SIDE:
        scale = LONGEST_SIDE / longest * 0.8
        image.draft(None, (max(int(image.width * scale), 1), max(int(image.height * scale), 1)))
    image.load()
    return image


def _lacks_only_its_end(jpeg: bytes) -> bool:
    """If the picture is whole, what is put after it changes nothing."""
    pictures = []
    for padding in (b"", b"\x55\xaa" * 512):
        image = _open(jpeg + padding + _JPEG_END)
        image.draft(None, (max(image.width // 8, 1), max(image.height // 8, 1)))
        pictures.append(image.tobytes())
    return pictures[0] == pictures[1]


def _jpeg(image: Image.Image, quality: int) -> bytes:
    image.info.clear()
    output = io.BytesIO()
    image.save(output, "JPEG", quality=quality)
    return output.getvalue()


def _convert(upload: bytes) -> Photo:
    try:
        image = _loaded(upload)
    except OSError:
        # Some phones write panoramas so.
        if not (upload.startswith(_JPEG_START) and _lacks_only_its_end(upload)):
            raise
        image = _loaded(upload + _JPEG_END)
    profile = image.info.get("icc_profile")
    ImageOps.exif_transpose(image, in_place=True)
    image = image if image.mode == "CMYK" else _on_white(image)
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    image = _on_white(_in_srgb(image, profile))
    full = _jpeg(image, 85)
    image.thumbnail((THUMBNAIL_SIDE, THUMBNAIL_SIDE))
    return Photo(full, _jpeg(image, 78))


def _packed(upload: bytes) -> bytes:
    photo = _convert(upload)
    return len(photo.jpeg).to_bytes(4) + photo.jpeg + photo.thumbnail


def _convert_apart(upload: bytes) -> Photo:
    output = decode_apart(__name__, upload)
    end = 4 + int.from_bytes(output[:4])
    return Photo(output[4:end], output[end:])


def prepare_photo(upload: bytes) -> Photo:
    image = _open(upload)
    try:
        if image.width * image.height <= _IN_PROCESS_PIXELS:
            with _small_turn:
                return _convert(upload)
        return _convert_apart(upload)
    except Problem:
        raise
    except Exception as error:
        raise Problem("damaged_image") from error


if __name__ == "__main__":
    serve_decoding(_packed)
