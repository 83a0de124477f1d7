import random
import struct

import pytest
from PIL import Image, ImageChops, ImageCms, ImageStat

from app.formats.pictures.photos import prepare_photo
from app.problems import Problem
from tests.support.images import UPRIGHT, encoded, jpeg_claiming, opened, quartered, quarters


@pytest.mark.parametrize("orientation", range(1, 9))
@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP", "HEIF"])
def test_photo_and_thumbnail_are_upright_with_no_metadata(kind, orientation):
    for jpeg in prepare_photo(quartered(kind=kind, orientation=orientation)):
        image = opened(jpeg)
        assert (image.format, image.size, quarters(jpeg)) == ("JPEG", (120, 80), UPRIGHT)
        assert not image.getexif() and b"Test camera" not in jpeg


def test_a_large_photo_is_shrunk_and_turned():
    photo = prepare_photo(quartered((8000, 6000), orientation=6))
    assert quarters(photo.jpeg) == quarters(photo.thumbnail) == UPRIGHT
    assert (photo.size, opened(photo.thumbnail).size) == ((4000, 3000), (480, 360))


def test_a_clear_background_turns_white():
    photo = prepare_photo(encoded(Image.new("RGBA", (9, 9)), "PNG"))
    assert opened(photo.jpeg).getpixel((4, 4)) == (255, 255, 255)


@pytest.mark.parametrize(
    ("make", "code", "limit"),
    [
        (lambda: b"", "not_an_image", None),
        (lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not_an_image", None),
        (lambda: quartered(kind="GIF"), "not_an_image", None),
        (lambda: quartered((900, 900))[:3000], "damaged_image", None),
        (lambda: quartered((3000, 2000))[:9000], "damaged_image", None),
        (lambda: jpeg_claiming(11_000, 10_001), "too_many_pixels", 110),
        (lambda: encoded(Image.new("1", (5000, 5001)), "PNG"), "too_many_pixels", 25),
    ],
)
def test_refuses_with_the_cause(make, code, limit):
    with pytest.raises(Problem) as refusal:
        prepare_photo(make())
    assert (refusal.value.code, refusal.value.values.get("limit")) == (code, limit)


def test_real_files_of_each_orientation_look_alike(samples):
    photos = [
        prepare_photo((samples / f"exif-orientation/Portrait_{n}.jpg").read_bytes()) for n in range(1, 9)
    ]
    for photo in photos:
        assert photo.size == (1200, 1800)
        # They differ only in the large digit at the centre.
        difference = ImageChops.difference(opened(photo.thumbnail), opened(photos[0].thumbnail))
        assert max(ImageStat.Stat(difference).mean) < 3


@pytest.mark.parametrize(
    ("name", "size"),
    [("HMD_Nokia_8.3_5G.jpg", (4608, 1976)), ("IMG_5195.HEIC", (2566, 3313)), ("arrow.heic", (3024, 4032))],
)
def test_real_phone_photos_are_upright_and_lose_their_position(samples, name, size):
    photo = prepare_photo((samples / "phone-photos" / name).read_bytes())
    assert photo.size == size
    assert not opened(photo.jpeg).getexif() and "xmp" not in opened(photo.jpeg).info


def test_a_jpeg_that_lacks_only_its_end_mark_is_kept_and_a_cut_one_is_not():
    grain = Image.frombytes("RGB", (640, 480), random.Random(0).randbytes(640 * 480 * 3))
    for whole in (encoded(grain), encoded(grain, progressive=True)):
        assert prepare_photo(whole[:-2]) == prepare_photo(whole)
    with pytest.raises(Problem, match="damaged_image"):
        prepare_photo(encoded(grain)[:-20_000])


def display_p3():
    """sRGB's profile, whose curves Display P3 shares, with P3's primaries under D50."""
    profile = bytearray(ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes())
    primaries = {
        b"rXYZ": (0.5151, 0.2412, -0.0011),
        b"gXYZ": (0.2920, 0.6922, 0.0419),
        b"bXYZ": (0.1571, 0.0666, 0.7841),
    }
    for tag, primary in primaries.items():
        [start] = struct.unpack_from(">I", profile, profile.index(tag) + 4)
        struct.pack_into(">3i", profile, start + 8, *(round(part * 65536) for part in primary))
    return bytes(profile)


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "HEIF"])
def test_display_p3_is_converted_to_srgb(kind):
    """In P3, sRGB's pure red is (234, 51, 35)."""
    upload = encoded(Image.new("RGB", (64, 64), (234, 51, 35)), kind, icc_profile=display_p3(), quality=100)
    kept = opened(prepare_photo(upload).jpeg)
    assert kept.getpixel((32, 32)) == pytest.approx((255, 0, 0), abs=8) and "icc_profile" not in kept.info
