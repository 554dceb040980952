// Calls to the person's own Tasca.

export const say = (name) => chrome.i18n.getMessage(name);

export function settings() {
  return chrome.storage.local.get({ address: "http://127.0.0.1:4040", token: "" });
}

/** A GET, or with a body a POST. It throws an error whose message is fit to show. */
export async function call(path, body) {
  const { address, token } = await settings();
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  const isJson = body && !(body instanceof FormData);
  const request = {
    method: body ? "POST" : "GET",
    headers: isJson ? { ...headers, "content-type": "application/json" } : headers,
    body: isJson ? JSON.stringify(body) : body,
  };
  const answer = await fetch(`${address}/api/v1${path}`, request).then((reply) => reply.json()).catch(() => {
    throw new Error(say("unreachable"));
  });
  if (answer.error?.message) throw new Error(answer.error.message);
  return answer;
}

/** The saved item for an address, or null. */
export async function savedItem(url) {
  return /^https?:/.test(url) ? (await call(`/lookup?url=${encodeURIComponent(url)}`)).item : null;
}
