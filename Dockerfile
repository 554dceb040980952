FROM denoland/deno:debian-2.9.6

# Chromium reads pages that need scripts, and ffmpeg prepares recordings. Tasca works without either.
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates chromium ffmpeg fonts-noto-cjk \
  && rm -rf /var/lib/apt/lists/*

WORKDIR /app
COPY deno.json deno.lock package.json ./
RUN deno install --frozen
COPY . .
RUN mkdir /data && chown -R deno:deno /data "$DENO_DIR"

USER deno
ENV TASCA_DATA=/data
VOLUME /data
EXPOSE 4040
HEALTHCHECK CMD ["deno", "eval", "Deno.exit((await fetch('http://127.0.0.1:4040/healthz')).ok ? 0 : 1)"]
ENTRYPOINT ["/tini", "--", "deno", "run", "-A", "--cached-only", "main.ts"]
CMD ["serve", "--host", "0.0.0.0"]
