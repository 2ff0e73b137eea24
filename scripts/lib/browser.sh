# shellcheck shell=bash
# What the browser tests need: Node.js, their packages and a Chromium. Their font is among
# the packages: see end2end/fonts.conf.

need_node_packages() {
  have npm || install_package "nodejs npm" node
  if [ ! end2end/node_modules/.package-lock.json -nt end2end/package-lock.json ]; then
    say "Installing the browser tests' packages"
    (cd end2end && npm ci --no-audit --no-fund >&2)
  fi
}

# The system's Chromium if there is one. Otherwise Debian's on Debian, and Playwright's own elsewhere.
need_chromium() {
  if [ -z "${CHROMIUM:-}" ] && ! have chromium; then
    say "Installing Chromium"
    if grep -qsx 'ID=debian' /etc/os-release; then
      apt_install chromium
    else
      (cd end2end && npx playwright install --with-deps chromium >&2)
    fi
  fi
  CHROMIUM=${CHROMIUM:-$(command -v chromium || true)}
  export CHROMIUM
}
