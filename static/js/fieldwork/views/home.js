// The surveyor's lists: drafts, assigned buildings and finished screenings.

import { solarText } from "../../common/calendar.js";
import { button, fill, h } from "../../common/dom.js";
import { localDigits, t, word } from "../../common/language.js";
import { folded, readable } from "../../fields/values.js";
import { followStorage } from "../changes.js";
import { resultOf } from "../form/open-form.js";
import { priorityChip } from "../form/priority-views.js";
import { scoreBeside } from "../form/result-views.js";
import { factsOf, kit } from "../kit.js";
import { lastPosition, locate } from "../position.js";
import { openAssignments, startScreening } from "../starting.js";
import { userId } from "../storage/database.js";
import { allScreenings } from "../storage/notebook.js";
import { unsentWork } from "../sync/outbox.js";
import { assignmentRow } from "./assignment.js";
import { buildingName, ifReadable, stateTag } from "./parts.js";
import { readiness } from "./readiness.js";

/** @import { Values } from "../../common/definition.js" */
/** @import { Child } from "../../common/dom.js" */
/** @import { Screening } from "../storage/records.js" */

const [SHOWN_AT_FIRST, SHOWN_FURTHER_DOWN] = [15, 5];
const CAMPAIGN_KEY = `larzeh-campaign-${userId}`;

/** @param {Values} values @param {string} query */
function matches({ name, ref, city, address }, query) {
  return !query || folded([name, ref, city, address].join()).includes(folded(query));
}

/** @param {Screening} screening @param {import("../sync/outbox.js").Unsent} [unsent] */
function screeningRow(screening, unsent) {
  const { decision, consultant_decision, assessment_level } = screening.values;
  const stage = decision || consultant_decision ? "concluded" : assessment_level && "checklists";
  const day = readable({ visit_date: screening.values.visit_date }).visit_date;
  return h(
    "a",
    {
      class: "entry row",
      href: `#/${screening.status === "draft" ? "screening" : "finished"}/${screening.id}`,
    },
    h(
      "span",
      { class: "grow" },
      h("bdi", { class: "label" }, buildingName(screening.values)),
      h(
        "small",
        {},
        day && localDigits(solarText(day)),
        " ",
        stateTag(screening, unsent),
        " ",
        stage && h("span", { class: "tag" }, word("stage", stage)),
      ),
    ),
    scoreBeside(resultOf(screening), factsOf(screening)),
    priorityChip(screening),
  );
}

/** The last choice, or else that of an assignment, or else the user's newest real campaign. */
function chosenCampaign() {
  const remembered = kit.campaigns.find(({ id }) => id === localStorage.getItem(CAMPAIGN_KEY));
  const assigned = kit.campaigns.find(({ id }) => id === kit.assignments.at(-1)?.campaign_id);
  return (remembered ?? assigned ?? kit.campaigns.filter(({ is_demo }) => !is_demo).at(-1))?.id ?? null;
}

function campaignChoice() {
  const option = (/** @type {import("../kit.js").Campaign} */ { id, name, is_default }) =>
    h("option", { value: id, selected: id === chosenCampaign() }, is_default ? t("Default campaign") : name);
  const select = h(
    "select",
    { id: "campaign", onchange: (event) => localStorage.setItem(CAMPAIGN_KEY, event.target.value) },
    kit.campaigns.map(option),
  );
  return h(
    "label",
    { class: "field" },
    h("span", { class: "hint" }, t("Campaign for a new screening")),
    select,
  );
}

/** @param {string[]} _path @param {AbortSignal} closed */
export async function homeView(_path, closed) {
  const campaigns = h("div", {});
  const lists = h("div", { class: "stack" });
  const search = h("input", {
    type: "search",
    placeholder: t("Name, code, city or address"),
    "aria-label": t("Search"),
    oninput: () => redraw(),
  });
  const locationTrouble = h("p", { class: "hint", role: "status" });
  /** @type {Record<string, number>} */
  const shown = {};
  let rowsAbove = 0;

  /** @template T @param {string} id @param {string} title @param {T[]} items @param {(item: T) => Child} row @param {Child[]} extras */
  function list(id, title, items, row, ...extras) {
    const isUnderALongList = id === "finished" && rowsAbove >= SHOWN_AT_FIRST;
    const limit = shown[id] ?? (isUnderALongList ? SHOWN_FURTHER_DOWN : SHOWN_AT_FIRST);
    rowsAbove += items.length;
    const more =
      items.length > limit &&
      button(t("Show more"), () => ((shown[id] = limit + 50), redraw()), { class: "quiet" });
    const heading = h(
      "h2",
      { class: "grow" },
      title,
      " ",
      h("span", { class: "hint" }, localDigits(items.length)),
    );
    return (
      items.length > 0 &&
      h(
        "section",
        { class: "card list", id },
        h("header", { class: "row" }, heading, extras),
        items.slice(0, limit).map(row),
        more,
      )
    );
  }

  function findNearest() {
    locationTrouble.textContent = t("Finding the position…");
    locate(60_000).then(
      () => ((locationTrouble.textContent = ""), redraw()),
      (error) => (locationTrouble.textContent = error.message),
    );
  }

  async function redraw() {
    // Only when they have changed, so that an open picker stays open.
    const offered = JSON.stringify([kit.campaigns.map(({ id }) => id), chosenCampaign()]);
    if (campaigns.dataset.offered !== offered) fill(campaigns, campaignChoice());
    campaigns.dataset.offered = offered;
    campaigns.hidden = kit.campaigns.length < 2;
    const reading = allScreenings();
    const [stored, waiting] = await Promise.all([reading, unsentWork(reading)]);
    const screenings = stored.filter((one) => !one.discarded);
    const unsent = new Map(waiting.map((work) => [work.screening.id, work]));
    const found = screenings.filter((one) => matches(one.values, search.value));
    const assignments = openAssignments(screenings);
    const row = (/** @type {Screening} */ one) => screeningRow(one, unsent.get(one.id));
    const isReturned = (/** @type {Screening} */ one) => one.review === "returned" && !one.archived;
    rowsAbove = 0;
    const sections = [
      Boolean(kit.assignments_left_out) &&
        h(
          "p",
          { class: "notice warn", id: "left-out" },
          t(
            "More buildings are assigned to you than a tablet holds: {count}. They come as you finish these.",
            {
              count: kit.assignments_left_out ?? 0,
            },
          ),
        ),
      list("returned-list", t("Returned to you"), found.filter(isReturned), row),
      list(
        "drafts",
        t("Drafts"),
        found.filter((one) => one.status === "draft" && (!one.archived || unsent.has(one.id))),
        row,
      ),
      list(
        "assigned",
        t("Assigned to you"),
        assignments.filter((one) => matches(one.fields, search.value)),
        assignmentRow,
        locationTrouble,
        button(lastPosition ? t("Update the distances") : t("Nearest first"), findNearest, { id: "nearest" }),
        h("a", { class: "button", id: "open-map", href: "#/map" }, t("Map")),
      ),
      list(
        "finished",
        t("Finished"),
        found.filter((one) => one.status !== "draft" && !isReturned(one)),
        row,
      ),
    ];
    const empty = search.value
      ? t("Nothing matches. Try fewer words.")
      : t("Nothing here yet. Start a new screening; buildings assigned to you will appear here too.");
    search.hidden = screenings.length + assignments.length < 8 && !search.value;
    fill(lists, sections.some(Boolean) ? sections : h("p", { class: "card empty" }, ifReadable(empty)));
  }

  await followStorage(redraw, closed);
  navigator.permissions?.query({ name: "geolocation" }).then(
    ({ state }) => state === "granted" && kit.assignments.length && findNearest(),
    () => {},
  );
  return [
    h("h1", { tabindex: -1 }, kit.user ? h("bdi", {}, kit.user.name) : t("Field form")),
    readiness(closed),
    campaigns,
    button(t("New screening"), () => startScreening({}, { campaignId: chosenCampaign() }), {
      class: "primary large",
      id: "new",
    }),
    search,
    lists,
  ];
}
