# Two processes on PostgreSQL and Redis, behind a TLS proxy. docs/hosting.md says what to put in .env.
name: brut-sandbox

x-web: &web
  build: .
  restart: unless-stopped
  volumes: ["data:/data"]
  environment:
    DATABASE_URL: postgresql://brut:${POSTGRES_PASSWORD:?set it in .env}@postgres/brut
    REDIS_URL: redis://redis
    BRUT_HTTPS: "1"
    BRUT_ALLOWED_HOSTS: ${SITE:-localhost}
    BRUT_DEMO_HOURS: ${BRUT_DEMO_HOURS:-}
    BRUT_EMAIL_HOST: ${BRUT_EMAIL_HOST:-}
    BRUT_EMAIL_PORT: ${BRUT_EMAIL_PORT:-}
    BRUT_EMAIL_USER: ${BRUT_EMAIL_USER:-}
    BRUT_EMAIL_PASSWORD: ${BRUT_EMAIL_PASSWORD:-}
    BRUT_EMAIL_FROM: ${BRUT_EMAIL_FROM:-}
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_started}

services:
  web1: *web
  web2: *web
  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    environment:
      SITE: ${SITE:-localhost}
      UPSTREAMS: web1:8000 web2:8000
    volumes: ["./Caddyfile:/etc/caddy/Caddyfile:ro", "certificates:/data"]
    depends_on: [web1, web2]
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: brut
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=brut"]
      interval: 5s
      retries: 20
  redis:
    image: redis:7
    restart: unless-stopped
    command: ["redis-server", "--save", ""]

volumes:
  data:
  database:
  certificates:
