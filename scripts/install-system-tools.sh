#!/usr/bin/env bash
# Installs, from Debian or Ubuntu, the independent tools that the tests and benchmarks check against.
set -euo pipefail

declare -A packages=([yaz-marcdump]=yaz [xmllint]=libxml2-utils [rapper]=raptor2-utils [chromium]=chromium [ps]=procps [java]=default-jre-headless [mvn]=maven [marclint]=libmarc-lint-perl [soffice]=libreoffice-calc [/usr/bin/time]=time)

missing=()
for program in "${!packages[@]}"; do
  command -v "$program" >/dev/null || missing+=("${packages[$program]}")
done
[ ${#missing[@]} -eq 0 ] && exit 0

as_root() { if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi; }
as_root apt-get update -qq
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
