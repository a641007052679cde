#!/usr/bin/env bash
# Times searches of invented tables of 10,000 springs, from start to exit. Needs Debian's hyperfine and time.
# usage: stock.sh PATH/TO/springcad
set -euo pipefail
binary=$(realpath "${1:?give the path of a published springcad}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# There are 25 wires, 10 indices, 20 coil counts and 2 materials.
table() {
  awk -v type="$1" 'BEGIN {
    print "Part number,Type,Material,Wire (mm),OD (mm),Total coils,Free length (mm),Leg length (mm)"
    for (i = 0; i < 10000; i++) {
      d = sprintf("%.2f", 0.4 * 1.1 ^ (i % 25)); c = 5 + int(i / 25) % 10; n = 5 + 1.5 * (int(i / 250) % 20)
      free = type == "compression" ? n * d * (1 + c / 5) : type == "extension" ? (n + 2 * c - 1) * d : ""
      print "P" i "," type "," (i < 5000 ? "music wire" : "stainless 302") "," d "," d * (c + 1) "," n "," free "," \
        (type == "torsion" ? 3 * c * d : "")
    }
  }' >"$1.csv"
}

search() {
  local arguments="find --type $1 --in $1.csv $2"
  # shellcheck disable=SC2086
  /usr/bin/time -f 'Peak memory: %M kB' "$binary" $arguments 2>&1 | grep -E 'match(es)? in|Peak' || true
  hyperfine --shell=none --style basic --ignore-failure --warmup 1 --runs 10 "'$binary' $arguments" | grep 'Time\|Range'
}

for type in compression extension torsion; do table $type; done
search compression "--min-force 20 --max-force 80 --stroke 15 --max-outer-diameter 22"
search compression "--size 1x10x30 --total-coils 11"
search compression "--min-force 20 --max-force 80 --stroke 15 --max-outer-diameter 6"
search compression "--max-force 100 --max-outer-diameter 20"
search extension "--min-force 15 --max-force 40 --stroke 30"
search torsion "--min-torque 40 --max-torque 120 --stroke 45"
search compression "--max-force 1"
