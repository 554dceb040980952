/** A stand-in service on a free loopback port. Declare it with `await using`, so that it stops with the test. */
export function serve(handler: (request: Request, url: URL) => Response | Promise<Response>) {
  const stop = new AbortController();
  const requests: { method: string; url: URL; headers: Headers }[] = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, signal: stop.signal, onListen() {} }, (request) => {
    const url = new URL(request.url);
    requests.push({ method: request.method, url, headers: new Headers(request.headers) });
    return handler(request, url);
  });
  return {
    url: `http://127.0.0.1:${server.addr.port}`,
    host: `127.0.0.1:${server.addr.port}`,
    requests,
    async [Symbol.asyncDispose]() {
      stop.abort();
      await server.finished;
    },
  };
}
