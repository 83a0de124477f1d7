# Larzeh, PostgreSQL and a TLS proxy. See docs/operations.md.
# Put LARZEH_DOMAIN and POSTGRES_PASSWORD (letters and digits) in a file named .env beside this one.
name: larzeh

x-kept-running: &kept-running
  restart: unless-stopped
  logging:
    driver: local

services:
  app:
    <<: *kept-running
    build: .
    environment:
      LARZEH_DATABASE_URL: postgresql://larzeh:${POSTGRES_PASSWORD:?set it in .env}@database/larzeh
      LARZEH_LOG: requests
      # No port of the app is published, so only the proxy can send forwarded headers.
      FORWARDED_ALLOW_IPS: "*"
    volumes:
      - data:/data
    deploy:
      replicas: ${LARZEH_PROCESSES:-2}
    depends_on:
      database:
        condition: service_healthy

  database:
    <<: *kept-running
    image: postgres:15
    shm_size: 256mb
    environment:
      POSTGRES_USER: larzeh
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=larzeh]
      interval: 5s
      retries: 20

  proxy:
    <<: *kept-running
    image: caddy:2
    ports: ["80:80", "443:443"]
    configs:
      - source: caddyfile
        target: /etc/caddy/Caddyfile
    volumes:
      - certificates:/data

configs:
  caddyfile:
    content: |
      ${LARZEH_DOMAIN:?set it in .env} {
        reverse_proxy {
          dynamic a app 8000 {
            refresh 5s
            versions ipv4
          }
          lb_policy least_conn
          lb_try_duration 10s
        }
      }

volumes:
  data:
  database:
  certificates:
