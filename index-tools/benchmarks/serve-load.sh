#!/usr/bin/env bash
# Loads `graffe serve` on 127.0.0.1 while its index is replaced every second. Checks every answer
# against the command line's, and the query log against the server's count of answers.
# Needs wrk and curl. Usage: serve-load.sh [SECONDS [WARM-UP SECONDS]]
# GRAFFE names another command than the launcher.
set -euo pipefail
seconds=${1:-10}
warm_up=${2:-5}
root=$(cd "$(dirname "$0")/../.." && pwd)
graffe=${GRAFFE:-$root/index-tools/graffe}
command -v wrk >/dev/null || { echo "serve-load: wrk is not on the PATH" >&2 && exit 1; }

work=$(mktemp -d)
server='' replacer=''
finish() {
  touch "$work/stop"
  [ -z "$replacer" ] || wait "$replacer" || true
  [ -z "$server" ] || { kill "$server" && wait "$server"; } 2>/dev/null || true
  rm -rf -- "$work"
}
trap finish EXIT
cd "$work"

# Two versions of 30,000 English words. The second has other weights, so all its answers differ.
awk -F'\t' '$2 ~ /^[0-9]+$/ { print $1 "\t" $2 }' "$root/corpora/tables/words.tsv" |
  LC_ALL=C sort -t$'\t' -k2,2nr | sed -n 1,30000p >0.tsv
awk -F'\t' '{ print $1 "\t" $2 "0" }' 0.tsv >1.tsv
# The queries are long words among them with two letters swapped.
LC_ALL=C awk '$1 ~ /^[a-z]+$/ && length($1) > 5 && ++n % 20 == 0 {
  print substr($1, 1, 2) substr($1, 4, 1) substr($1, 3, 1) substr($1, 5) }' 0.tsv >queries
for version in 0 1; do
  "$graffe" build "$version.tsv" --index "$version.index" 2>log || { cat log >&2 && exit 1; }
  for route in search suggest complete; do
    "$graffe" "$route" --index "$version.index" --json <queries >>"$version.answers"
  done
done

cat >load.lua <<'LUA'
local threads, requests, versions, turn = {}, {}, {}, 0
wrong, old, new = 0, 0, 0

function setup(thread) table.insert(threads, thread) end

function init()
  for query in io.lines("queries") do
    table.insert(requests, wrk.format("GET", "/search?q=" .. query))
    table.insert(requests, wrk.format("GET", "/suggest?q=" .. query))
    table.insert(requests, wrk.format("GET", "/complete?q=" .. query))
  end
  for answer in io.lines("1.answers") do versions[answer] = 1 end
  for answer in io.lines("0.answers") do versions[answer] = 0 end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function response(_, _, body)
  local version = versions[body]
  if version == 0 then old = old + 1 elseif version == 1 then new = new + 1 else wrong = wrong + 1 end
end

function done(summary, latency)
  local e, thread = summary.errors, threads[1]
  io.output("figures")
  io.write(string.format("requests a second  %.0f\np99                %.2f ms\nerrors             %d\n",
    summary.requests / summary.duration * 1e6, latency:percentile(99) / 1000,
    e.connect + e.read + e.write + e.status + e.timeout))
  io.write(string.format("wrong answers      %d\nright answers      %d of one version, %d of the other\n",
    thread:get("wrong"), thread:get("old"), thread:get("new")))
  io.close()
end
LUA

cp -R 0.index index
: >address
"$graffe" serve --index index --host 127.0.0.1 --port 0 --log queries.jsonl >address &
server=$!
until url=$(grep -o 'http://.*' address); do
  kill -0 "$server"
  sleep 0.1
done
load() { wrk --threads 1 --connections 8 --timeout 30s --duration "$1s" --script load.lua "$url" >/dev/null; }
[ "$warm_up" -eq 0 ] || load "$warm_up"

# Both versions are built already, so that no build competes with the server for the cores.
(
  version=1
  until [ -e stop ]; do
    cp -R "$version.index" next
    mv index last
    mv next index
    rm -r last
    version=$((1 - version))
    sleep 1
  done
) &
replacer=$!
load "$seconds"
touch stop
wait "$replacer"
replacer=''

# wrk leaves its last requests uncounted, so the count of answers is the server's, once it is idle.
sleep 1
answered=$(curl --silent --fail --noproxy '*' "${url}metrics" |
  awk '/^graffe_requests_total.*"\/(search|suggest|complete)",status="200"/ { n += $2 } END { printf "%d", n }')
kill "$server"
wait "$server"
server=''
line='^\{"time":"[0-9T:-]+Z","route":"[a-z]+","query":"[a-z]+","total":[0-9]+(,"missing":\["[a-z]+"\])?\}$'
logged=$(grep -Ec "$line" queries.jsonl || true)
torn=$(grep -Evc "$line" queries.jsonl || true)
echo "log, with warm-up  $logged whole lines for $answered answers, $torn torn" >>figures

cat figures
if grep -q ' 0 of the other' figures; then
  echo "serve-load: the second version was not served in that time; run for longer" >&2
  exit 1
fi
grep -Eq '^errors +0$' figures && grep -Eq '^wrong answers +0$' figures &&
  [ "$answered" -gt 0 ] && [ "$logged" -eq "$answered" ] && [ "$torn" -eq 0 ]
