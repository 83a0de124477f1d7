"""A method is a folder: a copy of Larzeh is given one on each side, and nothing else in it is touched."""

import shutil
from pathlib import Path

from playwright.sync_api import expect

from tests.support.commands import COMMAND, serving
from tests.support.load import api_client
from tests.support.site import SOFT_STOREY, new_id
from tests.support.tablet import Tablet

ROOT = Path(__file__).parents[2]
ON_THE_SERVER = """
from app.i18n.messages import Text
from app.methods.method import Method
from app.methods.result import Result, Sum

TABLE = {"base": 30, "each_storey": -5}

def missing(facts):
    return [] if facts.get("storeys") else ["storeys"]

def evaluate(facts, bounds):
    if missing(facts):
        return Result("incomplete", missing=missing(facts))
    total = Sum("TIMBER", {"base": TABLE["base"], "timber_height": TABLE["each_storey"] * facts["storeys"]})
    scores = dict.fromkeys(("score", "score_min", "score_max"), total.total)
    return Result("scored", governing_system="TIMBER", sums=[total], **scores).under(bounds)

METHOD = Method(Text("An invented method", "روشی ساختگی"), "timber/1", ["TIMBER"], missing, evaluate, TABLE)
"""
ON_THE_TABLET = """
import { definition } from "../../common/definition.js";
import { offerMethod } from "../screening.js";

const { table } = definition.methods.timber;
const missing = (answers) => (answers.storeys ? [] : ["storeys"]);
offerMethod("timber", { missing, evaluate(answers) {
  if (!answers.storeys) return { outcome: "incomplete", missing: missing(answers), scored: null };
  const terms = { base: table.base, timber_height: table.each_storey * answers.storeys };
  const total = terms.base + terms.timber_height, sums = [{ system: "TIMBER", terms, total }];
  const scored = { score: total, score_min: total, score_max: total, sums, verify: [], notes: [] };
  return { outcome: "scored", scored: { ...scored, band: "high", next_step: "basic_then_detailed" } };
}});
"""
ADDED = {
    "app/methods/timber/__init__.py": "",
    "app/methods/timber/method.py": ON_THE_SERVER,
    "app/methods/timber/wording.yaml": "term: {timber_height: [Height in timber, ارتفاع چوبی]}",
    "static/js/methods/timber/method.js": ON_THE_TABLET,
}


def test_its_result_reaches_the_tablet_the_document_and_the_page(site, open_page, tmp_path):
    copy = tmp_path / "copy"
    for name in ("app", "static", "templates", "migrations"):
        shutil.copytree(ROOT / name, copy / name)
    for name, text in ADDED.items():
        (copy / name).parent.mkdir(exist_ok=True)
        (copy / name).write_text(text, encoding="utf-8")
    with (
        serving("--port", 0, "--data", site.data, command=COMMAND, cwd=copy) as server,
        api_client(server.url, site.tokens["surveyor"]) as api,
    ):
        assert api.post("/score", json=SOFT_STOREY).json()["other_methods"] == {}
        assert api.post("/score", json={"system_x": ["TIMBER"]}).json()["other_methods"]["timber"][
            "missing"
        ] == ["storeys"]
        saved = api.put(f"/screenings/{new_id()}", json={"system_x": ["TIMBER"], "storeys": 3}).json()
        timber = saved["other_methods"]["timber"]
        assert (saved["outcome"], saved["score"], timber["score"], timber["band"]) == (
            "out_of_scope",
            None,
            1.5,
            "high",
        )
        assert (saved["priority"], saved["priority_basis"]) == ("high", "timber")
        tablet = Tablet(open_page("surveyor", url=server.url), server.url).open()
        tablet.sync()
        tablet.edit(saved["id"], "finish")
        for _ in ("on the tablet", "on the building's page"):
            for text in ("An invented method", "Height in timber", "-1.5"):
                expect(tablet.page.locator("#result")).to_contain_text(text)
            tablet.page.goto(f"/buildings/{saved['building_id']}")
