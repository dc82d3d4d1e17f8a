// The patient's answers that need no typing. Each becomes a meaning on the server, and so a full sentence.

import { latest, post } from "./api.js";
import { bodyMap } from "./body.js";
import { button, h, icon, put, select, svg, tabs } from "./dom.js";
import { speak } from "./sound.js";

const REPLIES = ["yes", "no", "unknown"];

export function answers(session, inWords, onAnswer, onError) {
  const t = session.words("patient");
  const { forms } = session.setup;
  const [offering, answering] = [latest(), latest()];
  const fill = (fields) => answering(post("answer", { ...session.turn("patient"), ...fields }), onAnswer).catch(onError);
  const ready = h("div", { class: "ready" });
  const keypad = numberPad(t, forms, fill);
  const ways = tabs("ways", t("ways"), [
    forms.scale && ["scale", [icon("scale"), t("scale")], painScale(t, forms.scale.numbers, (number) => fill({ form: "scale", number }))],
    forms.site && ["site", [icon("site"), t("site")], bodyMap(session, t, (site) => fill({ form: "site", site }), onError)],
    keypad.kinds.length && ["number", [icon("number"), t("number")], keypad.element],
    ["words", [icon("words"), t("words")], inWords],
  ].filter(Boolean));

  function offer({ ready: records, forms: [called], negative }) {
    put(ready, Object.entries(records).map(([name, record]) => {
      const isReply = REPLIES.includes(name);
      // After "Don't you smoke?", a bare yes means opposite things in different languages, so only the sentence is shown.
      const isBare = isReply && (!negative || name === "unknown");
      const label = isBare ? [icon(name), h("span", {}, t(name))] : h("span", session.marks(record.src), record.source);
      const answer = button({ class: isBare ? name : "", "data-answer": name, onclick: () => onAnswer(record) }, label);
      return isBare || !session.setup.speaks ? answer : h("div", { class: "heard-choice" }, answer, listen(record));
    }));
    if (keypad.kinds.includes(called)) keypad.reset(called);
    if (called) ways.open(keypad.kinds.includes(called) ? "number" : called);
  }

  // Whoever cannot read a choice can hear it in their own language.
  function listen({ interlingua, src }) {
    const own = () => post("choose", { ...session.turn("patient"), tgt: src, interlingua }).then(speak).catch(onError);
    return button({ "aria-label": t("replay"), onclick: own }, icon("speaker"));
  }

  function refresh() {
    answering.cancel();
    put(ready);
    element.querySelector(".picked")?.classList.remove("picked");
    offering(post("answers", session.turn("patient")), offer).catch(onError);
  }

  const element = h("div", { class: "answers" }, ready, ways.element);
  return { element, refresh };
}

function painScale(t, [least, most], onNumber) {
  const steps = Array.from({ length: most - least + 1 }, (_, at) => {
    const smile = 4 - (8 * at) / (most - least);
    const face = svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
      svg("path", { d: `M12 2a10 10 0 1 0 0 20 10 10 0 0 0 0-20zM8.500 9v.500M15.500 9v.500M7.500 ${15.5 - smile / 4}q4.500 ${smile} 9 0` }));
    return button({ class: `level-${Math.round((4 * at) / (most - least))}`, onclick: () => onNumber(least + at) }, face, String(least + at));
  });
  return h("div", { class: "scale", dir: "ltr" },
    h("div", { class: "steps" }, steps),
    h("div", { class: "sides" }, h("bdi", {}, `${least} · ${t("no_pain")}`), h("bdi", {}, `${most} · ${t("worst_pain")}`)));
}

function numberPad(t, forms, fill) {
  const kinds = Object.keys(forms).filter((name) => !["scale", "site"].includes(name));
  const shown = h("output", { dir: "ltr", "aria-label": t("number") });
  const choices = h("div", { class: "kinds" });
  const units = h("div", { class: "units", role: "group", "aria-label": t("unit") });
  let digits = "";

  function press(key) {
    const next = key === "erase" ? digits.slice(0, -1) : `${digits || (key === "." ? "0" : "")}${key}`;
    if (/^(\d{1,5}(\.\d{0,2})?)?$/.test(next)) digits = next;
    shown.textContent = digits;
    units.querySelectorAll("button").forEach((own) => { own.disabled = !/\d$/.test(digits); });
  }

  function choose(form) {
    const send = (unit) => fill({ form, number: digits, unit });
    put(units, (forms[form].units.length ? forms[form].units : [""]).map((unit) =>
      button({ class: "primary", "data-unit": unit, onclick: () => send(unit) }, unit ? t(unit, "units") : t("send"))));
    press("");
  }

  function reset(form) {
    digits = "";
    put(choices, select(t("kind"), kinds.map((name) => [name, t(name, "forms")]), form, choose), shown);
    choose(form);
  }

  const keys = [..."123456789.0"].map((key) => button({ onclick: () => press(key) }, key));
  const erase = button({ "aria-label": t("erase"), onclick: () => press("erase") }, icon("erase"));
  if (kinds.length) reset(kinds[0]);
  return { kinds, reset, element: h("div", { class: "keypad" }, choices, h("div", { class: "keys", dir: "ltr" }, keys, erase), units) };
}
