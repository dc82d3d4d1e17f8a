// Requests to the server.

const KEY = "aff.key";

export class RequestError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const setKey = (key) => sessionStorage.setItem(KEY, key);

async function send(route, { headers = {}, ...options } = {}) {
  const key = sessionStorage.getItem(KEY);
  const response = await fetch(`/api/${route}`, { ...options, headers: { ...headers, ...(key && { Authorization: `Bearer ${key}` }) } });
  if (!response.ok) throw new RequestError(response.status, (await response.json()).error);
  return response.headers.get("Content-Type").includes("json") ? response.json() : response.blob();
}

export const get = (route) => send(route);

export const post = (route, fields) =>
  send(route, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(fields) });

export function hear(recording, { context, ...fields }) {
  const query = new URLSearchParams(Object.entries(fields).filter(([, value]) => value != null));
  return send(`hear?${query}`, { method: "POST", headers: { "X-Context": encodeURIComponent(context ?? "") }, body: recording });
}

/** Wraps requests so that only the latest one's answer is used. `cancel` drops that one too. */
export function latest() {
  let count = 0;
  const run = async (request, use) => {
    const mine = ++count;
    const answer = await request;
    if (mine === count) use(answer);
  };
  return Object.assign(run, { cancel: () => ++count });
}
