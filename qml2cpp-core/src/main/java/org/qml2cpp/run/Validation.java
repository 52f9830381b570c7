package org.qml2cpp.run;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.qml2cpp.cpp.Naming;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Levels;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.QtVersions;

/** Checks a request before anything is read. */
public final class Validation {
  private Validation() {}

  public static boolean accepts(Settings settings, Diagnostics diagnostics) {
    List<String> problems = new ArrayList<>();
    if (settings.skip()) {
      problems.add("skip is not allowed in a release build, which must regenerate everything");
    }
    Stream.of(settings.baseDirectory(), settings.sourceDirectory())
        .filter(PortablePaths::isMisspelt)
        .findFirst()
        .ifPresent(
            path ->
                problems.add(
                    "Java cannot spell the directory "
                        + path
                        + " in this locale; set LC_ALL=C.UTF-8"));
    problems.addAll(problemsOfNames(settings));
    if (!settings.encoding().matches("\\p{Alnum}[\\w+:.-]*")
        || !Charset.isSupported(settings.encoding())) {
      problems.add("encoding '" + settings.encoding() + "' is unknown");
    }
    if (Files.exists(settings.sourceDirectory())
        && !Files.isDirectory(settings.sourceDirectory())) {
      problems.add("sourceDirectory is not a directory");
    }
    settings
        .templateDirectory()
        .filter(directory -> !Files.isDirectory(directory))
        .ifPresent(
            directory -> problems.add("templateDirectory " + directory + " is not a directory"));
    settings.importPaths().stream()
        .filter(path -> !Files.isDirectory(path))
        .forEach(
            path ->
                diagnostics.add(
                    Diagnostic.of(
                        Code.MISSING_IMPORT_PATH,
                        path,
                        "importPaths names this directory, which does not exist",
                        "correct or remove the entry")));
    problems.forEach(
        problem ->
            diagnostics.add(
                Diagnostic.of(Code.BAD_CONFIGURATION, settings.sourceDirectory(), problem, "")));
    return problems.isEmpty();
  }

  /** Checks the parameters that hold a name, a prefix or a version. */
  private static List<String> problemsOfNames(Settings settings) {
    List<String> problems = new ArrayList<>();
    if (!settings.namespace().isEmpty() && !Naming.isNamespace(settings.namespace())) {
      problems.add("namespace '" + settings.namespace() + "' is not a usable C++ namespace");
    }
    if (!settings.contextPrefix().matches("[\\p{L}_$][\\p{L}\\d_$]*")) {
      problems.add("contextPrefix '" + settings.contextPrefix() + "' cannot start a name in QML");
    }
    if (settings.resourcePrefix().matches("(?s).*(/\\.\\.?/|[\\p{Cc}\\\\:]).*")) {
      problems.add(
          "resourcePrefix '"
              + settings.resourcePrefix()
              + "' is not a plain path such as /qt/qml/App");
    }
    settings
        .qtVersion()
        .filter(version -> QtVersions.parse(version).isEmpty())
        .ifPresent(
            version ->
                problems.add(
                    "qtVersion '" + version + "' is not a version of Qt such as 5.15, 6 or 6.8"));
    settings
        .exportMacro()
        .filter(
            macro ->
                !macro.matches("[A-Z][A-Z0-9]*(_[A-Z0-9]+)+") || macro.matches("(QT?|QML2CPP)_.*"))
        .ifPresent(
            macro ->
                problems.add(
                    "exportMacro '" + macro + "' is not a name of your own such as KIT_EXPORT"));
    settings
        .module()
        .ifPresent(uri -> problems.addAll(problemsOfModule(uri, settings.resourcePrefix())));
    settings.contextTypes().keySet().stream()
        .filter(name -> !name.matches("[A-Za-z_$][\\w$]*"))
        .forEach(name -> problems.add("contextTypes has '" + name + "', which is no name"));
    settings
        .lint()
        .rules()
        .forEach((tag, level) -> Levels.problemOf(tag, level).ifPresent(problems::add));
    return problems;
  }

  private static List<String> problemsOfModule(String uri, String resourcePrefix) {
    if (!uri.matches(ModuleFolders.URI)) {
      return List.of("module '" + uri + "' is not a URI such as App or org.example.app");
    }
    return resourcePrefix.matches(".*[\\s#].*")
        ? List.of("the resourcePrefix of a module cannot have a space or a #")
        : List.of();
  }
}
