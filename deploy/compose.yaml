# The bot alone: long polling and SQLite. Settings come from .env in this folder.
services:
  bot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    environment:
      BYAJ_TOKEN: ${BYAJ_TOKEN:?set it in deploy/.env}
      BYAJ_SEND_RATE: ${BYAJ_SEND_RATE:-}
    volumes:
      - data:/data
    restart: unless-stopped
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  data:
