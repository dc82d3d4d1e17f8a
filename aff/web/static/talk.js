// The push-to-talk button. Holding it records until it is let go; a tap, or a key, records until the next.

import { button, icon, put } from "./dom.js";
import { record } from "./sound.js";

const TAP = 400; // milliseconds

export function talkButton(t, onRecording, onError) {
  let recording = null;
  let pressed = 0;
  const element = button({ class: "talk", onpointerdown: press, onpointerup: release, onpointercancel: release, onclick: key, oncontextmenu: (event) => event.preventDefault() });
  show(false);

  function show(isOn) {
    element.setAttribute("aria-pressed", isOn);
    put(element, icon("microphone"), t(isOn ? "listening" : "talk"));
  }

  async function toggle() {
    const started = recording;
    try {
      recording = started ? null : record();
      const stop = await (started ?? recording);
      show(Boolean(recording));
      if (started) onRecording(stop());
    } catch {
      recording = null;
      show(false);
      onError(new Error(t("no_microphone")));
    }
  }

  function press(event) {
    element.setPointerCapture(event.pointerId);
    pressed = recording ? Infinity : event.timeStamp;
    toggle();
  }

  function release(event) {
    if (recording && event.timeStamp - pressed > TAP) toggle();
  }

  function key(event) {
    if (!event.detail) toggle();
  }

  return element;
}
