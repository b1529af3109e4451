#!/usr/bin/env bash
# Gradescope runs this once, when it builds the image. Marking then needs no network.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
if [ -d source ]; then cd source; fi

node="$(bash find-node.sh)"
ln -sf "$node" node

# Marking the stubs shows now that the grader runs here, and fills the cache that speeds its start.
scratch="$(mktemp -d)"
./node grader/bin/typegrade.js autograde --course . --platform junit --hidden --out "$scratch" >/dev/null
rm -r "$scratch"
echo "typegrade is ready, on Node $(./node --version)."
