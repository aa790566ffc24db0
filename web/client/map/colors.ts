/** The colours that the map's canvases share with its legend. */
export const colors = {
  ground: [240, 239, 230],
  unpaved: "#8c7b64",
  paved: "#4b5560",
  unknown: "#b3b0a6",
  cutOff: "#c48fc0",
  work: "#ea6a0c",
  workHalo: "#ffc27a",
  done: "#2f8f5b",
  problem: "#c2255c",
  doubt: "#d9480f",
  repair: "#1c7ed6",
  proposal: "#12a5c4",
  ink: "#1e2a25",
  contour: "#a58a5e",
} as const;

/** From mild to severe. Lightness falls along it, so it reads with any colour vision. */
export const severity = ["#6fb7c9", "#e3b53c", "#e3742f", "#b92e4c", "#4f1466"];

/** After Okabe and Ito's set, for things that have no order. */
export const categories = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255"];
