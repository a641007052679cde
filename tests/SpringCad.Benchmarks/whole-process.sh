#!/usr/bin/env bash
# Times a published binary from start to exit, and reads its peak memory. Needs Debian's hyperfine and time.
# usage: whole-process.sh PATH/TO/springcad
set -euo pipefail
binary=$(realpath "${1:?give the path of a published springcad}")
cd "$(dirname "$0")/../.."
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

build="build samples/reference-spring.toml -o $out"
square="--wire-width 2 --wire-height 2"
for wire in "" "$square" "$square --wire-corner-radius 0.5"; do
  for arguments in "check samples/reference-spring.toml" "$build --format stl,step" "$build" "$build --format all"; do
    hyperfine --shell=none --warmup 5 --runs 100 "'$binary' $arguments $wire"
    # shellcheck disable=SC2086
    /usr/bin/time -f '  Peak memory: %M kB' "$binary" $arguments $wire >/dev/null
  done
  wc -c "$out"/*
done
