# Postgres, Redis, the API and any number of workers. See docs/operating/docker.md.
name: quotaroute

x-quotaroute: &quotaroute
  build: .
  restart: unless-stopped
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  # Any other setting goes in .env.
  env_file: [{ path: .env, required: false }]
  environment:
    HOST: 0.0.0.0
    PORT: "3000"
    DATABASE_URL: postgresql://quotaroute@postgres:5432/quotaroute
    # Apart from the address, so that it may hold any character.
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    REDIS_URL: redis://redis:6379
    QUOTAROUTE_ADMIN_KEY: ${QUOTAROUTE_ADMIN_KEY:?set it in .env}

services:
  api:
    <<: *quotaroute
    command: [serve, --no-workers]
    ports: ["${PUBLISH_AT:-127.0.0.1:3000}:3000"]

  worker:
    <<: *quotaroute
    # The port is for the health check and the metrics. It is not published, so workers can be scaled.
    command: [worker, --port, "3000"]

  postgres:
    image: postgres:18
    restart: unless-stopped
    user: postgres
    shm_size: 256m
    environment:
      POSTGRES_USER: quotaroute
      POSTGRES_DB: quotaroute
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    # From version 18, the image keeps its data here, and not in /var/lib/postgresql/data.
    volumes: ["postgres:/var/lib/postgresql"]
    healthcheck:
      # Over TCP, since the server that sets up a new database listens on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=quotaroute]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:8
    restart: unless-stopped
    user: redis
    command: [redis-server, --appendonly, "yes", --maxmemory-policy, noeviction]
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD, redis-cli, -e, ping]
      interval: 5s

  osrm:
    profiles: [osrm]
    image: ${OSRM_IMAGE:-osrm/osrm-backend:v5.25.0}
    restart: unless-stopped
    user: "65534:65534"
    command: [osrm-routed, --algorithm, mld, /data/map.osrm]
    volumes: ["./osrm:/data:ro"]
    healthcheck:
      # The image has no HTTP client, and OSRM listens only once its map is loaded.
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/5000"]
      interval: 10s
      start_period: 5m

volumes:
  postgres:
  redis:
