@echo off
rem Runs qml2cpp-cli.jar on Windows, with JVM options that suit a run of a few seconds.
rem This script has not been tested on Windows.
setlocal
set "QML2CPP_JAVA=java"
if defined JAVA_HOME set "QML2CPP_JAVA=%JAVA_HOME%\bin\java"
"%QML2CPP_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+UseSerialGC -jar "%~dp0..\lib\qml2cpp-cli.jar" %*
exit /b %ERRORLEVEL%
