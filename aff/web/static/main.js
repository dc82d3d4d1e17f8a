// Puts the page together, and passes each confirmed turn from one person to the other.

import { answers } from "./answers.js";
import { get, setKey } from "./api.js";
import { composer } from "./composer.js";
import { button, h, icon, put, select, tabs } from "./dom.js";
import { roughWarning } from "./review.js";
import { Session } from "./session.js";
import { hush, speak } from "./sound.js";
import { transcript } from "./transcript.js";

const app = document.getElementById("app");

function render(session) {
  const { people } = session.state;
  const [t, p] = [session.words("clinician"), session.words("patient")];
  const alert = h("p", { class: "alert", role: "alert" });
  const onError = (error) => put(alert, `${t("failed")}: `, h("bdi", {}, error.message));
  const voice = (turn) => session.setup.speaks && speak(turn)?.catch(onError);
  const [message, reply, echo] = ["message", "reply", "echo"].map((name) => h("div", { class: name, "aria-live": "polite" }));
  const steps = h("div", { class: "steps-tree", lang: "en", dir: "ltr", tabindex: 0, role: "group", "aria-label": t("how") });
  const how = h("details", { id: "how", hidden: true }, h("summary", {}, t("how")), steps);
  const handlers = (role) => ({ onConfirm: (record) => take(role, record), onRecord: explain, onError });
  const asking = composer(session, "clinician", handlers("clinician"));
  const telling = composer(session, "patient", handlers("patient"));
  const answering = answers(session, telling.element, (record) => take("patient", record), onError);
  const record = transcript(session);

  function explain({ explanation }) {
    put(alert);
    how.hidden = !explanation.length;
    put(steps, tree(explanation));
  }

  function take(role, confirmed) {
    session.add(role, confirmed);
    explain(confirmed);
    show();
    if (role === "clinician") {
      telling.dismiss();
      answering.refresh();
      voice(confirmed);
    }
    const shown = role === "clinician" ? message : reply;
    shown.scrollIntoView({ block: "nearest" });
    if (role === "clinician") document.getElementById("clinician-text").focus({ preventScroll: true });
  }

  function passage(turn, words) {
    const text = h("p", { class: "passage", ...session.marks(turn.tgt) }, turn.text);
    return turn.status === "exact" ? text : h("div", { class: "rough" }, roughWarning(words), text);
  }

  function show() {
    const [question, last] = [session.lastOf("clinician"), session.state.turns.at(-1)];
    const answer = last?.role === "patient" && last;
    put(message, !question ? h("p", { class: "quiet" }, p("waiting")) : [
      passage(question, p),
      question.status === "exact" && session.setup.speaks && button({ class: "replay", onclick: () => voice(question) }, icon("speaker"), p("replay")),
    ]);
    put(reply, answer && [h("p", { class: "caption" }, t("patient_says")), passage(answer, t)]);
    put(echo, answer && [`${p("you_said")}: `, h("bdi", session.marks(answer.src), answer.back_translation ?? answer.source)]);
    record.refresh();
  }

  function change(update) {
    const focused = [...app.querySelectorAll("select")].indexOf(document.activeElement);
    hush();
    update();
    session.save();
    render(session);
    app.querySelectorAll("select")[focused]?.focus();
  }

  function panel(role, words, ...content) {
    const person = people[role];
    const languages = Object.entries(session.setup.languages).map(([code, own]) => [code, own.page.name ?? own.name, { lang: code }]);
    return h("section", { id: role, class: "card", "aria-labelledby": `${role}-title`, ...session.marks(person.lang) },
      h("div", { class: "heading" },
        h("h2", { id: `${role}-title` }, words(role)),
        select(words("language"), languages, person.lang, (lang) => change(() => { person.lang = lang; })),
        select(words("gender"), ["m", "f"].map((own) => [own, words(own)]), person.gender, (gender) => change(() => { person.gender = gender; }))),
      content);
  }

  const newPatient = () => (!session.state.turns.length || confirm(t("clear_question"))) && change(() => session.clear());
  const rough = h("input", { type: "checkbox", checked: session.state.robust, onchange: () => { session.state.robust = rough.checked; session.save(); } });
  Object.assign(document.documentElement, session.marks(people.clinician.lang));
  put(app,
    h("header", {}, h("h1", {}, h("img", { src: "/static/icon.svg", alt: "" }), "aff"), button({ id: "new-patient", onclick: newPatient }, t("new_patient"))),
    h("main", {},
      alert,
      panel("clinician", t, reply, asking.element, browser(session, t, asking.say), how, h("label", { class: "option" }, rough, t("allow_rough"))),
      panel("patient", p, message, answering.element, echo),
      record.element),
    h("footer", {}, t("caution")));
  show();
  answering.refresh();
}

function browser(session, t, say) {
  const { topics, page } = session.setup.languages[session.state.people.clinician.lang];
  const names = Object.keys(page.topics ?? topics).filter((name) => topics[name]);
  const list = (name) => h("ul", { class: "choices" }, topics[name].map((text) => h("li", {}, button({ class: "choice", onclick: () => say(text) }, text))));
  return names.length > 0 && h("details", { open: matchMedia("(min-width: 56rem)").matches },
    h("summary", {}, t("browse")),
    tabs("topics", t("browse"), names.map((name) => [name, t(name, "topics"), list(name)])).element);
}

function tree(steps) {
  return steps.length > 0 && h("ul", {}, steps.map(({ text, origin, steps: inner }) =>
    h("li", {}, h("bdi", { dir: "ltr" }, text), origin && h("small", {}, origin), tree(inner))));
}

async function start() {
  const unlock = document.getElementById("unlock");
  unlock.onsubmit = (event) => {
    event.preventDefault();
    setKey(document.getElementById("key").value);
    unlock.reset();
    start();
  };
  try {
    render(new Session(await get("setup")));
    unlock.hidden = true;
  } catch (error) {
    unlock.hidden = error.status !== 403;
    put(app, h("p", { class: "alert", role: "alert" }, error.message));
  }
}

start();
