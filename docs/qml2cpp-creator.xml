<?xml version="1.0" encoding="UTF-8"?>
<externaltool id="qml2cpp">
    <description>Generates the C++ wrapper of the QML file in the editor.</description>
    <displayname>Generate Wrapper</displayname>
    <category>qml2cpp</category>
    <executable output="showinpane" error="showinpane" modifiesdocument="no">
        <path>java</path>
        <arguments>-jar "%{Env:QML2CPP_JAR}" generate "%{CurrentDocument:FilePath}"</arguments>
        <workingdirectory>%{CurrentDocument:Project:Path}</workingdirectory>
    </executable>
</externaltool>
