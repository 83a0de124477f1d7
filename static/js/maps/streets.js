// The look of vector tiles. The library's own labels space their letters, which turns Persian backwards.

const INK = { fill: "#16232e", stroke: "#fff", width: 2, labelProps: ["name:fa", "name"] };
// Its own streets are too pale for sunlight.
const STREET_COLOUR = "#8d979e";

/** @param {object} options @returns {import("leaflet").Layer} */
export function streetLayer(options) {
  const { leafletLayer, CenteredTextSymbolizer, LineLabelSymbolizer, LineSymbolizer } = Reflect.get(
    window,
    "protomapsL",
  );
  /** @param {string} font @param {object} [more] */
  const centred = (font, more) =>
    new CenteredTextSymbolizer({ ...INK, font: `${font} Vazirmatn, sans-serif`, ...more });
  const isPoint = (/** @type {number} */ _zoom, /** @type {{geomType: number}} */ { geomType }) =>
    geomType === 1;
  /** @type {{dataLayer: string, symbolizer: any}[]} */
  const paintRules = leafletLayer({ ...options, flavor: "light" }).paintRules;
  for (const { dataLayer, symbolizer } of paintRules)
    if (dataLayer === "roads" && symbolizer instanceof LineSymbolizer) symbolizer.color.str = STREET_COLOUR;
  const labelRules = [
    { dataLayer: "places", symbolizer: centred("700 14px") },
    { dataLayer: "water", symbolizer: centred("500 14px", { fill: "#174a6b" }), filter: isPoint },
    {
      dataLayer: "roads",
      minzoom: 14,
      symbolizer: new LineLabelSymbolizer({ ...INK, font: "500 13px Vazirmatn, sans-serif", offset: 6 }),
    },
    { dataLayer: "pois", minzoom: 17, symbolizer: centred("400 12px", { fill: "#4b5a66" }) },
  ];
  return leafletLayer({ ...options, paintRules, labelRules });
}
