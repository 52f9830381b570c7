<?xml version="1.0" encoding="utf-8"?>
<!-- lrelease makes src/main/qml/i18n/qml_de.qm from this. -->
<TS version="2.1" language="de">
<context>
    <name>Shell</name>
    <message><source>Hello</source><translation>Hallo</translation></message>
</context>
</TS>
