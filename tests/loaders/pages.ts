export const PROSE = "The estuary empties twice a day, and the mud is then crossed by wading birds. ".repeat(4).trim();

export const html = (body: string, init: ResponseInit = {}) =>
  new Response(body, { ...init, headers: { "content-type": "text/html; charset=utf-8", ...init.headers } });

export const articleHtml = (title: string, { head = "", body = "" } = {}) =>
  `<!doctype html><html lang="en-GB"><head><title>${title}</title>${head}</head>
   <body><article><h1>${title}</h1><p>${PROSE}</p>${body}</article></body></html>`;

export const article = (...parts: Parameters<typeof articleHtml>) => html(articleHtml(...parts));
