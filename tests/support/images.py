"""Pictures whose four quarters show which way up they are."""

import io

import pillow_heif
from PIL import Image

pillow_heif.register_heif_opener()

UPRIGHT = ["red", "green", "blue", "yellow"]
_COLOURS = {
    "red": (255, 0, 0),
    "green": (0, 160, 0),
    "blue": (0, 0, 255),
    "yellow": (255, 255, 0),
    "black": (0, 0, 0),
}
# How a camera stores the upright scene under each EXIF orientation.
_STORED_AS = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_90,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_270,
}


def encoded(image, kind="JPEG", **options):
    output = io.BytesIO()
    image.save(output, kind, **options)
    return output.getvalue()


def quartered(size=(120, 80), kind="JPEG", orientation=1):
    scene = Image.new("RGB", (2, 2))
    scene.putdata([_COLOURS[name] for name in UPRIGHT])
    scene = scene.resize(size, Image.Resampling.NEAREST)
    exif = Image.Exif()
    exif[0x0112] = orientation
    exif[0x010F] = "Test camera"
    exif[0x8825] = {1: "N", 2: (35.0, 41.0, 0.0)}
    stored = scene.transpose(_STORED_AS[orientation]) if orientation != 1 else scene
    return encoded(stored, kind, exif=exif.tobytes())


def opened(content):
    return Image.open(io.BytesIO(content))


def quarters(content):
    """The nearest named colour in each quarter, in reading order."""
    image = opened(content).convert("RGB")
    pixels = [image.getpixel((image.width * x // 4, image.height * y // 4)) for y in (1, 3) for x in (1, 3)]
    return [
        min(_COLOURS, key=lambda name: sum(abs(a - b) for a, b in zip(_COLOURS[name], pixel, strict=True)))
        for pixel in pixels
    ]


def jpeg_claiming(width, height):
    content = quartered()
    size_at = content.index(b"\xff\xc0") + 5
    return content[:size_at] + height.to_bytes(2) + width.to_bytes(2) + content[size_at + 4 :]
