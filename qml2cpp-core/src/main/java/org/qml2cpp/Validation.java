package org.qml2cpp;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.qml2cpp.cpp.Naming;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;

/** Checks a request before anything is read. */
final class Validation {
  private Validation() {}

  static boolean accepts(Request request, Diagnostics diagnostics) {
    List<String> problems = new ArrayList<>();
    if (request.skip) {
      problems.add("skip is not allowed in a release build, which must regenerate everything");
    }
    if (!request.namespace.isEmpty() && !Naming.isNamespace(request.namespace)) {
      problems.add("namespace '" + request.namespace + "' is not a usable C++ namespace");
    }
    if (!request.contextPrefix.matches("[\\p{L}_$][\\p{L}\\d_$]*")) {
      problems.add("contextPrefix '" + request.contextPrefix + "' cannot start a name in QML");
    }
    if (request.resourcePrefix.matches("(?s).*(/\\.\\.?/|[\\p{Cc}\\\\:]).*")) {
      problems.add(
          "resourcePrefix '"
              + request.resourcePrefix
              + "' is not a plain path such as /qt/qml/App");
    }
    request
        .exportMacro
        .filter(
            macro ->
                !macro.matches("[A-Z][A-Z0-9]*(_[A-Z0-9]+)+") || macro.matches("(QT?|QML2CPP)_.*"))
        .ifPresent(
            macro ->
                problems.add(
                    "exportMacro '" + macro + "' is not a name of your own such as KIT_EXPORT"));
    if (!request.encoding.matches("\\p{Alnum}[\\w+:.-]*")
        || !Charset.isSupported(request.encoding)) {
      problems.add("encoding '" + request.encoding + "' is unknown");
    }
    if (Files.exists(request.sourceDirectory) && !Files.isDirectory(request.sourceDirectory)) {
      problems.add("sourceDirectory is not a directory");
    }
    request
        .templateDirectory
        .filter(directory -> !Files.isDirectory(directory))
        .ifPresent(
            directory -> problems.add("templateDirectory " + directory + " is not a directory"));
    problems.forEach(
        problem ->
            diagnostics.add(
                Diagnostic.of(Code.BAD_CONFIGURATION, request.sourceDirectory, problem, "")));
    return problems.isEmpty();
  }
}
