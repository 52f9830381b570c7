#!/bin/sh
# Usage: sh commands.sh JAR
set -e
java -jar "$1" lint --baseline accepted.txt --fail-on-warning --cpp-directories . --report target/lint.json
java -jar "$1" lint . --baseline=accepted.txt --fail-on-warning --max-notes 0 --report target/lint.sarif
grep -q '"uncheckedByReason"' target/lint.json
