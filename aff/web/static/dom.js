// Building elements. Text only ever becomes a text node, so nothing that anyone says can be read as mark-up.

const SVG = "http://www.w3.org/2000/svg";
const ICONS = {
  microphone: "M12 3a3 3 0 0 0-3 3v6a3 3 0 0 0 6 0V6a3 3 0 0 0-3-3zM6 11a6 6 0 0 0 12 0M12 17v4",
  speaker: "M4 10v4h4l5 4V6l-5 4zM16 9a4 4 0 0 1 0 6M18.500 6.500a8 8 0 0 1 0 11",
  yes: "M5 13l5 5L20 7",
  no: "M6 6l12 12M18 6L6 18",
  unknown: "M8.500 9a3.500 3.500 0 1 1 5.500 2.900c-1.300.900-2 1.500-2 3.100M12 19v.100",
  scale: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM9 9.500v.100M15 9.500v.100M8.500 16q3.500-3 7 0",
  site: "M12 3a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM5 10h14M12 10v5l-3 6M12 15l3 6",
  number: "M10 4L8 20M16 4l-2 16M5 9h15M4 15h15",
  words: "M4 5h16v11h-9l-4 4v-4H4z",
  erase: "M9 6h11v12H9l-6-6zM12 10l4 4M16 10l-4 4",
  warning: "M12 4l9 16H3zM12 10v4M12 17v.100",
};

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return put(element, ...children);
}

export function put(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS(SVG, tag), attributes, children);

export const icon = (name) => svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));

export const button = (attributes, ...children) => h("button", { type: "button", ...attributes }, ...children);

export function select(label, options, value, onchange) {
  const items = options.map(([own, text, more]) => h("option", { value: own, selected: own === value, ...more }, text));
  return h("select", { "aria-label": label, onchange: (event) => onchange(event.target.value) }, items);
}

/** Tabs that the arrow keys move between. `panels` is a list of [name, label, element]. */
export function tabs(id, label, panels) {
  const heads = panels.map(([name, text]) =>
    button({ role: "tab", id: `${id}-${name}`, "aria-controls": `${id}-${name}-panel`, onclick: () => open(name) }, text));
  const bodies = panels.map(([name, , body]) =>
    h("div", { role: "tabpanel", id: `${id}-${name}-panel`, "aria-labelledby": `${id}-${name}` }, body));
  const list = h("div", { role: "tablist", "aria-label": label, onkeydown: move }, heads);

  function open(wanted) {
    panels.forEach(([name], at) => {
      heads[at].setAttribute("aria-selected", name === wanted);
      heads[at].tabIndex = name === wanted ? 0 : -1;
      bodies[at].hidden = name !== wanted;
    });
  }

  function move(event) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key] * (getComputedStyle(list).direction === "rtl" ? -1 : 1);
    if (!step) return;
    const next = heads.at((heads.indexOf(event.target) + step) % heads.length);
    next.click();
    next.focus();
  }

  open(panels[0]?.[0]);
  return { element: h("div", { class: `tabs ${id}` }, list, bodies), open };
}
