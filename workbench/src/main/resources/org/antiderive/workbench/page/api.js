// Calls the server with the token from the page's address.
const token = new URLSearchParams(location.search).get('token');

async function call(path, options) {
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
  const response = await fetch(`/api/${path}`, { headers, ...options }).catch(() => {
    throw new Error('The workbench does not answer. Start it again and open the address that it prints.');
  });
  const reply = await response.json();
  if (!response.ok) {
    throw new Error(reply.message);
  }
  return reply;
}

export const get = (path, query = {}) => call(`${path}?${new URLSearchParams(query)}`);

export const post = (path, body) => call(path, { method: 'POST', body: JSON.stringify(body) });

/** Wraps a request so that a reply overtaken by a later request is never delivered. */
export function latestOnly(request) {
  let latest = 0;
  return async (...args) => {
    const turn = ++latest;
    const reply = await request(...args);
    return turn === latest ? reply : new Promise(() => {});
  };
}
