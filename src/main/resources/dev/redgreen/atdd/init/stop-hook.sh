#!/bin/sh
# Written by atdd:init. A coding agent runs this before it stops. Where the audit would fail the branch, the agent is sent
# back to work, but only once, so that it can ask a person.

event=$(cat)
cd "$(dirname "$0")/.." || exit 0
go() { echo '{}'; exit 0; }

printf '%s' "$event" | tr -d ' \t\r\n' | grep -q '"stop_hook_active":true' && go
# A branch that never had the plugin is left alone. One that has lost it cannot be audited, and is blocked.
grep -qs atdd-maven-plugin @pom@ || [ -n "$(git log -1 --no-show-signature --format=%H -Satdd-maven-plugin -- @pom@)" ] || go

answer=$(git rev-parse --absolute-git-dir)/atdd-stop-hook.json
last=$(cat "$answer" 2>/dev/null)
rm -f "$answer"
@maven@ -B -q atdd:status -Datdd.stopHookFile="$answer" </dev/null >&2
[ -f "$answer" ] ||
  echo '{"decision": "block", "reason": "The audit could not run. Run the Maven goal atdd:status, and mend what it reports."}' >"$answer"

# Not every agent says whether it was sent back already. Such a one is not sent back twice for the same reason.
case "$event" in
  *stop_hook_active*) ;;
  *) [ "$(cat "$answer")" != "$last" ] || go ;;
esac
cat "$answer"
