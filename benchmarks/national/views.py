"""How long each question takes, as a page and through the API."""

from uuid import uuid4

from benchmarks.national.load import percentile_95, put

REQUESTS, REQUESTS_AT_A_MILLION = 20, 3
LISTS = {
    "Unfiltered": "",
    "By system, group and priority": "system=C1&importance_group=2&priority=high",
    "By date": "visited_from=2025-06-01&visited_to=2025-06-30",
    "By county": "county=شهرستان 7",
    "By an own field": "own:Level=ابتدایی",
    "Approved work only": "review=approved",
    "Sorted by name": "sort=name",
    "Sorted by an own field": "sort=own:Classes",
    "Search for a code": "q=R54321",
    "Search for a name and a number": "q=سرو 1234",
    "Search that finds a tenth": "q=نیلوفر",
    "Search for two letters": "q=لو",
}
MAP = "/api/v1/map?zoom={}&view={}"
# Each question's address in the API, and its page.
VIEWS = {
    name: (f"/api/v1/buildings?limit=25&{query}", f"/dashboard?{query}") for name, query in LISTS.items()
}
VIEWS |= {
    "The middle page": (None, "/dashboard?page={middle}"),
    "Counts": ("/api/v1/summary", None),
    "Counts, by an own field": ("/api/v1/summary?own:Level=ابتدایی", None),
    "Table by county": ("/api/v1/breakdown?by=county", "/dashboard/table?by=county"),
    "Table by an own field": ("/api/v1/breakdown?by=own:Level", "/dashboard/table?by=own:Level"),
    "Breakdowns": (None, "/dashboard/insights"),
    "Breakdowns, by system": (None, "/dashboard/insights?system=C1"),
    "Map of the country": (MAP.format(5, "44,25,64,40"), None),
    "Map of the country, by system": (MAP.format(5, "44,25,64,40&system=C1"), None),
    "Map of the largest city": (MAP.format(11, "51,35.5,51.8,35.9"), None),
    "Map of a few streets": (MAP.format(16, "51.39,35.695,51.41,35.705"), None),
    "Review queue": (None, "/review"),
    "Review queue, by system": (None, "/review?system=C1"),
    "Review queue, by a flag": (None, "/review?flag=no_photo"),
    "Changes since a frozen ranking": (None, "/dashboard/changes"),
    "What if": (None, "/what-if?campaign=default&sl=0.5&sb=2&su=3"),
}


def _milliseconds(stand, address, requests):
    """The 95th percentile with a save before each request, and then the same question asked again."""
    client, tablet, results = stand.client("manager"), stand.client("surveyor"), []
    client.timed("GET", address)
    for _ in range(requests):
        tablet.timed(*put({"status": "draft"}, uuid4()))
        results.append(client.timed("GET", address))
    again = min(client.timed("GET", address)[1] for _ in range(2))
    failed = "" if all(ok for ok, _ in results) else " FAILED"
    return f"{percentile_95([seconds for _, seconds in results]):.0f} ({again * 1000:.0f}){failed}"


def views(stand, buildings, names=VIEWS):
    print(f"Freezing the ranking: {stand.post_form('/campaigns/default/frozen', name='Today')[0]:.1f} s")
    print("| View, in ms after a save (and asked again) | API | Page |")
    requests = REQUESTS if buildings < 10**6 else REQUESTS_AT_A_MILLION
    for name in names:
        addresses = (one and one.format(middle=buildings // 50) for one in VIEWS[name])
        print(
            "|",
            name,
            "|",
            " | ".join(_milliseconds(stand, one, requests) if one else "" for one in addresses),
            "|",
        )
