/** A loopback server that answers with exactly the given text, for replies that a proper server would not send. */
export function rawServer(answer: (request: string) => string, { keepOpen = false } = {}) {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const open: Deno.Conn[] = [];
  const serving = (async () => {
    for await (const connection of listener) {
      const request = new Uint8Array(4096);
      await connection.read(request);
      await connection.write(new TextEncoder().encode(answer(new TextDecoder().decode(request))));
      if (keepOpen) open.push(connection);
      else connection.close();
    }
  })();
  return {
    url: `http://127.0.0.1:${listener.addr.port}`,
    async [Symbol.asyncDispose]() {
      listener.close();
      await serving;
      for (const connection of open) connection.close();
    },
  };
}
