#!/bin/sh
# Usage: sh commands.sh JAR
set -e
flags="--source-directory qml --output-directory=generated --scaffold-directory cpp --template-directory templates
       --accessors=public --directory-namespaces false --infer-types --encoding UTF-8 --fail-on-warning"
java -jar "$1" generate $flags --force
java -jar "$1" generate $flags --scaffold=false qml/Kiosk.qml
java -jar "$1" check $flags
java -jar "$1" preview $flags --includes '*.qml' --excludes 'Draft*.qml,old/**'
java -jar "$1" model $flags > model.json
grep -q '"className" *: *"KioskModel"' model.json
java -cp "$1" Caller.java
