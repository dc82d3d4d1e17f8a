// The body map. Its shapes and sites come from the pack, and left is always the patient's left.

import { get } from "./api.js";
import { h, svg } from "./dom.js";

const FACE = "M91 35v1M109 35v1M94 47q6 3 12 0"; // so that the front cannot be taken for the back
const SIDES = { front: ["right", "left"], back: ["left", "right"] }; // as they lie on the screen

export function bodyMap(session, t, onSite, onError) {
  const areas = [];
  const figures = Object.entries(session.setup.body).map(([view, shapes]) => {
    const paths = shapes.map(({ site, shape }) => svg("path", { d: shape, role: "button", "data-site": site, "aria-label": site, tabindex: -1, onclick: pick, onkeydown: key }));
    paths[0].setAttribute("tabindex", 0);
    areas.push(...paths);
    return h("figure", { "data-view": view },
      h("figcaption", {}, t(view)),
      h("div", { class: "sides", dir: "ltr" }, (SIDES[view] ?? []).map((side) => h("bdi", {}, t(side)))),
      svg("svg", { viewBox: "0 0 200 420", role: "group", "aria-label": t(view) }, paths, view === "front" && svg("path", { class: "features", d: FACE })));
  });

  function pick({ target }) {
    areas.forEach((area) => area.classList.toggle("picked", area === target));
    onSite(target.dataset.site);
  }

  // A figure is one stop for the Tab key, and the arrow keys move through its places.
  function key(event) {
    const next = { ArrowDown: "next", ArrowRight: "next", ArrowUp: "previous", ArrowLeft: "previous" }[event.key];
    if (next) event.target[`${next}ElementSibling`]?.focus();
    else if (["Enter", " "].includes(event.key)) pick(event);
    else return;
    event.preventDefault();
  }

  get(`sites?lang=${session.state.people.patient.lang}`)
    .then((names) => areas.forEach((area) => area.setAttribute("aria-label", names[area.dataset.site])))
    .catch(onError);
  return h("div", { class: "body-map" }, figures);
}
