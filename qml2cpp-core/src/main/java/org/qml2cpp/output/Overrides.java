package org.qml2cpp.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.cpp.Scaffold;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;

/** Finds the pure virtuals that a user's class lacks, or has with another signature. */
final class Overrides {
  private static final Pattern CLASS =
      Pattern.compile("(?m)^[ \t]*(class|struct)\\b[^;{]*Generated");

  private final Scaffold scaffold;
  private final Path directory;
  private final SourceFile header;
  private final String name;

  /** The user's source files that define some of the class's methods, with their code. */
  private @Nullable Map<Path, String> sources;

  /** Takes the scaffold directory. */
  Overrides(Scaffold scaffold, Path directory, SourceFile header) {
    this.scaffold = scaffold;
    this.directory = directory;
    this.header = header;
    this.name = scaffold.className().substring(scaffold.className().lastIndexOf(':') + 1);
  }

  /** A warning for each, with the code to paste. */
  List<Diagnostic> missing() {
    List<Diagnostic> warnings = new ArrayList<>();
    String code = MethodText.withoutComments(header.text());
    for (Scaffold.Required required : scaffold.required()) {
      MethodText wanted = MethodText.find(required.declaration(), required.name()).get(0);
      List<MethodText> found = MethodText.find(code, required.name());
      if (found.isEmpty()) {
        warnings.add(absent(required));
      } else if (found.stream().noneMatch(wanted::mayEqual)) {
        warnings.add(changed(required, found.get(0)));
      }
    }
    return warnings;
  }

  private Diagnostic absent(Scaffold.Required required) {
    Matcher declaration = CLASS.matcher(header.text());
    Path own = PortablePaths.resolve(directory, scaffold.path() + ".cpp");
    Optional<Path> source =
        sources().containsKey(own) ? Optional.of(own) : sources().keySet().stream().findFirst();
    return Diagnostic.of(
        Code.MISSING_OVERRIDE,
        header.at(declaration.find() ? declaration.start(1) : 0),
        scaffold.className()
            + " does not implement "
            + required.name()
            + "(), which its QML now needs",
        "add to the class\n\n"
            + source
                .map(
                    file ->
                        indented(required.declaration())
                            + "\nand to "
                            + nameOf(file)
                            + "\n\n"
                            + required.definition()
                            + "\n")
                .orElse(indented(required.inlineDefinition()))
            + includesFor(required));
  }

  private Diagnostic changed(Scaffold.Required required, MethodText old) {
    Pattern definition = Pattern.compile("\\b" + name + "\\s*::\\s*" + required.name() + "\\s*\\(");
    Optional<Path> source =
        sources().entrySet().stream()
            .filter(file -> !old.hasBody() && definition.matcher(file.getValue()).find())
            .map(Map.Entry::getKey)
            .findFirst();
    return Diagnostic.of(
        Code.MISSING_OVERRIDE,
        header.at(old.offset()),
        scaffold.className()
            + "::"
            + required.name()
            + "() has another signature than its QML now declares",
        "change it in the class to\n\n"
            + indented(
                old.hasBody() ? firstLine(required.inlineDefinition()) : required.declaration())
            + source
                .map(
                    file ->
                        "\nand in "
                            + nameOf(file)
                            + " to\n\n"
                            + firstLine(required.definition())
                            + "\n")
                .orElse("")
            + includesFor(required));
  }

  private String includesFor(Scaffold.Required required) {
    return required.includes().stream()
        .filter(include -> !header.text().contains(include))
        .map(include -> "\nand above the class\n\n#include " + include + "\n")
        .collect(Collectors.joining());
  }

  private Map<Path, String> sources() {
    if (sources == null) {
      Map<Path, String> found = new TreeMap<>();
      Pattern definition =
          Pattern.compile("(?m)^(?![ \t])(.*[\\s*&:])?" + name + "::~?\\w+\\s*\\([^;]*?\\{");
      for (Path file : Disk.filesUnder(directory, false)) {
        String text =
            file.toString().matches("(?s).*\\.(cpp|cc|cxx|mm)") ? Disk.textIfPresent(file) : null;
        String code =
            text != null && text.contains(name + "::") ? MethodText.withoutComments(text) : "";
        if (definition.matcher(code).find()) {
          found.put(file, code);
        }
      }
      sources = found;
    }
    return sources;
  }

  private String nameOf(Path file) {
    return PortablePaths.relative(directory, file);
  }

  private static String firstLine(String code) {
    return code.lines().findFirst().orElseThrow();
  }

  private static String indented(String code) {
    return code.indent("    ".length());
  }
}
