from xml.etree import ElementTree

import pytest

from tests.support.images import UPRIGHT, opened, quartered, quarters
from tests.support.site import SKETCH, SOFT_STOREY, new_id

LIMIT = 25 * 1024 * 1024


@pytest.fixture
def path(site):
    return f"/screenings/{site.save(**SOFT_STOREY)['id']}"


def test_a_photo_is_stored_once_and_served_upright(site, path):
    photo, content = f"{path}/photos/{new_id()}", quartered((1200, 800), "PNG", orientation=6)
    api = site.api("surveyor")
    uploads = [api.put(photo, content=one).status_code for one in (content, content, quartered())]
    served = site.api("viewer").get(photo)
    assert uploads == [201, 200, 409]
    assert (served.headers["content-type"], quarters(served.content)) == ("image/jpeg", UPRIGHT)
    assert opened(api.get(photo, params={"size": "thumbnail"}).content).size == (480, 320)
    assert (len(api.get(path).json()["photos"]), api.get(path).json()["revision"]) == (1, 1)


@pytest.mark.parametrize(("size", "status"), [(LIMIT, 201), (LIMIT + 1, 413)])
@pytest.mark.parametrize("chunked", [False, True])
def test_the_size_limit_is_exact(site, path, size, status, chunked):
    content = quartered().ljust(size, b"\0")
    response = site.api("surveyor").put(
        f"{path}/photos/{new_id()}", content=iter([content]) if chunked else content
    )
    assert response.status_code == status
    assert status == 201 or "25 MB" in response.json()["detail"]


def test_a_non_image_is_refused_and_the_screening_is_kept(site, path):
    api = site.api("surveyor")
    response = api.put(f"{path}/photos/{new_id()}", content=b"MZ...", headers={"Content-Type": "image/jpeg"})
    assert (response.status_code, response.json()["code"]) == (415, "not_an_image")
    assert (api.get(path).json()["score"], api.get(path).json()["photos"]) == (0.9, [])


def test_what_is_announced_is_missing_until_it_arrives(site):
    photo, sketch = new_id(), new_id()
    saved = site.save(**{f"photo:{photo}": {"caption": "North face"}, "sketch_plan": sketch})
    assert set(saved["missing_attachments"]) == {photo, sketch}
    site.api("surveyor").put(f"/screenings/{saved['id']}/sketches/{sketch}", json=SKETCH)
    assert site.screening(saved["id"])["missing_attachments"] == [photo]
    removed = site.save("surveyor", saved["id"], base_revision=1, **{f"photo:{photo}": {"removed": True}})
    assert (removed["photos"], removed["missing_attachments"]) == ([], [])


def test_a_sketch_keeps_its_strokes_and_its_labels_stay_text(site, path):
    label = {"type": "text", "points": [[5, 5]], "text": "</text><script>&"}
    sketch, api = f"{path}/sketches/{new_id()}", site.api("surveyor")
    assert api.put(sketch, json=SKETCH | {"shapes": [label]}).status_code == 201
    assert api.get(sketch).json()["shapes"] == [label]
    drawn = ElementTree.fromstring(api.get(f"{sketch}/image.svg").content)
    assert [element.text for element in drawn if element.text] == [f"\u2068{label['text']}\u2069"]


@pytest.mark.parametrize(
    "shape", [{"type": "line", "points": [[0, 0]]}, {"type": "star", "points": [[0, 0]]}]
)
def test_a_malformed_sketch_is_refused(site, path, shape):
    assert (
        site.api("surveyor").put(f"{path}/sketches/{new_id()}", json=SKETCH | {"shapes": [shape]}).status_code
        == 422
    )
