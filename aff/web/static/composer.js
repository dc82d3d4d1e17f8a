// Where one person types or speaks, and sees what was understood before the other sees anything.

import { hear, latest, post } from "./api.js";
import { button, h, put } from "./dom.js";
import { review } from "./review.js";
import { talkButton } from "./talk.js";

const PAUSE = 120; // milliseconds of no typing before completions are fetched

export function composer(session, role, { onConfirm, onRecord, onError }) {
  const t = session.words(role);
  const { lang } = session.state.people[role];
  const [completing, translating] = [latest(), latest()];
  let timer;
  const input = h("input", {
    id: `${role}-text`, ...session.marks(lang), role: "combobox", "aria-autocomplete": "list", "aria-expanded": "false",
    "aria-controls": `${role}-completions`, autocomplete: "off", spellcheck: "false", maxlength: 5000, enterkeyhint: "go",
    oninput: typed, onkeydown: key, onblur: () => offer([]),
  });
  const list = h("ul", { id: `${role}-completions`, role: "listbox", "aria-label": t("completions"), hidden: true });
  const result = h("div", { class: "result", "aria-live": "polite" });
  const hears = session.setup.languages[lang].hears;
  const element = h("div", { class: "composer" },
    h("label", { for: input.id }, t("say")),
    h("div", { class: "entry" },
      h("div", { class: "field" }, input, list),
      button({ class: "primary", onclick: () => say(input.value) }, t("check")),
      hears && talkButton(t, (sound) => show(hear(sound, { ...session.turn(role), speaker: role }), true), onError)),
    result);

  function offer(texts) {
    clearTimeout(timer);
    completing.cancel();
    // A press on an option would otherwise take the focus, and close the list before the click.
    const keepFocus = (event) => event.preventDefault();
    put(list, texts.map((text, at) => h("li", { role: "option", id: `${list.id}-${at}`, onmousedown: keepFocus, onclick: () => say(text) }, text)));
    list.hidden = !texts.length;
    input.setAttribute("aria-expanded", !list.hidden);
    input.removeAttribute("aria-activedescendant");
  }

  function typed() {
    dismiss(); // what was understood is no longer what is written
    clearTimeout(timer);
    timer = setTimeout(() => completing(post("complete", { ...session.turn(role), text: input.value }), offer).catch(() => offer([])), PAUSE);
  }

  function key(event) {
    // Safari sends the Enter that ends a composition after it has ended, with this key code.
    if (event.isComposing || event.keyCode === 229) return;
    const options = [...list.children];
    const at = options.findIndex((option) => option.id === input.getAttribute("aria-activedescendant"));
    if (event.key === "Enter") say(options[at]?.textContent ?? input.value);
    else if (event.key === "Escape") offer([]);
    else if (options.length && ["ArrowDown", "ArrowUp"].includes(event.key)) {
      const next = options.at(event.key === "ArrowDown" ? (at + 1) % options.length : Math.max(at, 0) - 1);
      options.forEach((option) => option.setAttribute("aria-selected", option === next));
      input.setAttribute("aria-activedescendant", next.id);
    } else return;
    event.preventDefault();
  }

  function say(text) {
    input.value = text;
    if (text.trim()) show(post("translate", { ...session.turn(role), text }), false);
  }

  function dismiss() {
    translating.cancel();
    result.removeAttribute("aria-busy");
    put(result);
  }

  function show(request, wasHeard) {
    offer([]);
    put(result).setAttribute("aria-busy", "true");
    const actions = {
      say,
      choose: (interlingua) => show(post("choose", { ...session.turn(role), interlingua }), false),
      cancel: () => { dismiss(); input.focus(); },
      confirm: (record) => { dismiss(); input.value = ""; onConfirm(record); },
    };
    translating(request, (record) => {
      if (wasHeard) input.value = record.source;
      put(result, review(session, role, record, wasHeard, actions)).removeAttribute("aria-busy");
      result.firstChild.focus();
      onRecord(record);
    }).catch((error) => { dismiss(); onError(error); });
  }

  return { element, say, dismiss };
}
