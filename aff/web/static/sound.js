// The microphone and the loudspeaker. Recognition and synthesis are the server's.

import { latest, post } from "./api.js";

const LONGEST = 59; // seconds
const player = new Audio();
const speaking = latest();

export function hush() {
  speaking.cancel();
  player.pause();
}

export function speak({ status, spoken, tgt }) {
  hush();
  if (status !== "exact") return undefined;
  return speaking(post("speak", { spoken, lang: tgt }), (sound) => {
    URL.revokeObjectURL(player.src);
    player.src = URL.createObjectURL(sound);
    player.play().catch(() => {}); // a browser may want a tap first, and the replay button is there for it
  });
}

/** Starts recording, and gives a function that stops it and gives a WAV file. */
export async function record() {
  hush();
  const stream = await navigator.mediaDevices.getUserMedia({ audio: { echoCancellation: false, noiseSuppression: false, autoGainControl: false } });
  const context = new AudioContext();
  const blocks = [];
  await context.audioWorklet.addModule("/static/capture.js");
  const capture = new AudioWorkletNode(context, "capture");
  capture.port.onmessage = ({ data }) => blocks.length * data.length < LONGEST * context.sampleRate * 1.1 && blocks.push(data);
  context.createMediaStreamSource(stream).connect(capture);
  return () => {
    stream.getTracks().forEach((track) => track.stop());
    context.close();
    return wav(blocks, context.sampleRate);
  };
}

function wav(blocks, rate) {
  const samples = Int16Array.from(blocks.flatMap((block) => [...block]), (sample) => Math.max(-1, Math.min(1, sample)) * 32767);
  const size = samples.byteLength;
  const format = [new Uint32Array([16]), new Uint16Array([1, 1]), new Uint32Array([rate, 2 * rate]), new Uint16Array([2, 16])];
  return new Blob(["RIFF", new Uint32Array([36 + size]), "WAVEfmt ", ...format, "data", new Uint32Array([size]), samples], { type: "audio/wav" });
}
