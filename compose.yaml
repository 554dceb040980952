# TASCA_PASSWORD='something long' docker compose up -d
# Add `--profile ollama` to run Ollama too, then set its address in Settings to http://ollama:11434.
services:
  tasca:
    build: .
    restart: unless-stopped
    environment:
      TASCA_PASSWORD: ${TASCA_PASSWORD:?Choose a password of at least 8 characters.}
    ports:
      - "127.0.0.1:4040:4040"
    volumes:
      - pocket:/data

  ollama:
    image: ollama/ollama
    profiles: [ollama]
    restart: unless-stopped
    volumes:
      - models:/root/.ollama

volumes:
  pocket:
  models:
