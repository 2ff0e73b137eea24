# shellcheck shell=bash
# A throwaway PostgreSQL cluster on loopback, removed when the script ends.

find_postgres() {
  local folder
  for folder in /usr/lib/postgresql/*/bin /opt/homebrew/opt/postgresql*/bin /usr/local/opt/postgresql*/bin \
    "$(dirname "$(command -v initdb || echo /none/initdb)")"; do
    if [ -x "$folder/initdb" ] && [ -x "$folder/pg_ctl" ]; then
      export REGISTRAR_TEST_POSTGRES_BIN=$folder
      return 0
    fi
  done
  return 1
}

need_postgres() {
  find_postgres || { install_package postgresql postgresql@17 && find_postgres; } ||
    fail "cannot find PostgreSQL's initdb"
}

# PostgreSQL refuses to run as root.
postgres_tool() {
  local tool=$REGISTRAR_TEST_POSTGRES_BIN/$1
  shift
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$tool" "$@"); else "$tool" "$@"; fi
}

# A certificate for localhost, signed by an authority of the cluster's own: $cluster/authority.crt.
certify_postgres() (
  have openssl || install_package openssl openssl
  cd "$cluster" || exit
  openssl req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=authority -keyout authority.key -out authority.crt
  openssl req -newkey rsa:2048 -nodes -subj /CN=localhost -keyout data/server.key |
    openssl x509 -req -days 1 -CA authority.crt -CAkey authority.key -set_serial 1 \
      -extfile <(echo subjectAltName=DNS:localhost) -out data/server.crt
  chmod 600 data/server.key
  [ "$(id -u)" != 0 ] || chown postgres data/server.*
) 2>/dev/null

# start_postgres [SERVER_OPTIONS [PARENT_FOLDER]]: sets postgres_url, which names no database.
start_postgres() {
  need_postgres
  cluster=$(mktemp -d "${2:-/tmp}/registrar-postgres.XXXXXX")
  [ "$(id -u)" != 0 ] || chown postgres "$cluster"
  at_exit stop_postgres
  export REGISTRAR_TEST_POSTGRES_DATA=$cluster/data
  postgres_tool initdb -D "$cluster/data" -U postgres -A trust -E UTF8 --no-locale --no-sync >/dev/null
  certify_postgres
  local port
  for port in $(seq 54320 54339); do
    if postgres_tool pg_ctl -D "$cluster/data" -l "$cluster/log" -w start \
      -o "-h 127.0.0.1 -p $port -k $cluster -c ssl=on ${1:-}" >/dev/null 2>&1; then
      # shellcheck disable=SC2034 # For the script that sources this one.
      postgres_url=postgres://postgres@127.0.0.1:$port
      return
    fi
  done
  fail "PostgreSQL did not start: $(tail -n 3 "$cluster/log")"
}

stop_postgres() {
  postgres_tool pg_ctl -D "$cluster/data" -m immediate stop >/dev/null 2>&1 || true
  rm -rf "$cluster"
}
