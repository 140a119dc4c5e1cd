# Two webhook replicas, PostgreSQL and a TLS proxy. Settings come from .env in this folder.
services:
  bot-a: &replica
    extends:
      file: compose.yaml
      service: bot
    environment:
      BYAJ_DATABASE_URL: postgresql://byaj:${POSTGRES_PASSWORD:?set it in deploy/.env}@database/byaj
      BYAJ_WEBHOOK_URL: https://${DOMAIN:?set it in deploy/.env}/telegram
      BYAJ_WEBHOOK_SECRET: ${BYAJ_WEBHOOK_SECRET:?set it in deploy/.env}
    depends_on:
      database:
        condition: service_healthy

  bot-b: *replica

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: byaj
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=byaj]
      interval: 2s
      retries: 30
    restart: unless-stopped

  proxy:
    image: caddy:2
    environment:
      DOMAIN: ${DOMAIN}
    ports: ["80:80", "443:443"]
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    restart: unless-stopped

volumes:
  data:
  database:
  certificates:
