package org.qml2cpp.analysis.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.infer.Provision;
import org.qml2cpp.analysis.link.Operand;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.DocumentParser;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.QmlFile;

/** Spells the fixes that diagnostics name, so that they can be pasted. */
final class Fixes {
  private Fixes() {}

  static String onRoot(Provision provision, String... annotations) {
    return onRoot(provision.home(), annotations);
  }

  static String onRoot(QmlFile file, String... annotations) {
    return "put "
        + String.join(" ", annotations)
        + " on the root of "
        + PortablePaths.name(file.path());
  }

  static String onView(String... annotations) {
    return "put " + String.join(" ", annotations) + " on the view";
  }

  /** For a note whose cause may have to stay. */
  static String orAccept(String fix, Code code) {
    return (fix.isEmpty() ? "" : fix + "; or ")
        + "declare what is used there with annotations, and end this line with // qml2cpp disable "
        + code.tag();
  }

  static String context(String name) {
    return "@CppContext { name: " + quoted(name) + " }";
  }

  static String context(String name, String key, String value) {
    return "@CppContext { name: " + quoted(name) + "; " + key + ": " + quoted(value) + " }";
  }

  static String role(String name, String more) {
    return "@CppRole { name: " + quoted(name) + (more.isEmpty() ? "" : "; " + more) + " }";
  }

  /** The annotation that declares a member so that some uses of it work. */
  static String member(Provision provision, List<Trace.Touch> uses) {
    String name = provision.name() + "." + uses.get(0).member();
    List<Trace.Touch> calls =
        uses.stream()
            .filter(use -> use.action() == Trace.Action.CALL || use.action() == Trace.Action.HANDLE)
            .toList();
    if (calls.isEmpty()) {
      return context(name, "type", spelled(uses.stream().flatMap(use -> use.operands().stream())));
    }
    return context(name, "signature", signature(calls));
  }

  /** The line of a declared type that makes one use work. */
  static String declaration(Trace.Touch use) {
    if (use.action() == Trace.Action.CALL) {
      return "function " + use.member() + signature(List.of(use)) + " { }";
    } else if (use.action() == Trace.Action.HANDLE) {
      return "signal " + use.member() + signature(List.of(use));
    }
    return use.member().matches("[A-Z].*")
        ? "enum Name { " + use.member() + " }"
        : "property " + spelled(use.operands().stream()) + " " + use.member();
  }

  private static String signature(List<Trace.Touch> calls) {
    Set<String> names = new HashSet<>();
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    List<List<Operand>> lists =
        calls.stream()
            .filter(call -> call.isCountedCall() || call.action() == Trace.Action.HANDLE)
            .map(Trace.Touch::operands)
            .toList();
    for (int i = 0; i < lists.stream().mapToInt(List::size).max().orElse(0); i++) {
      int position = i;
      List<Operand> given =
          lists.stream()
              .filter(list -> position < list.size())
              .map(list -> list.get(position))
              .toList();
      String wanted = given.get(0).name();
      parameters.add(
          (wanted.matches("[a-z_].*") && DocumentParser.isName(wanted) && names.add(wanted)
                  ? wanted
                  : "argument" + (i + 1))
              + ": "
              + spelled(given.stream()));
    }
    boolean hasResult =
        calls.stream().anyMatch(call -> call.action() == Trace.Action.CALL && call.isUsed());
    return parameters + (hasResult ? ": var" : "");
  }

  private static String spelled(Stream<Operand> values) {
    DataType type = values.map(Operand::type).reduce(DataTypes::merge).orElse(DataType.VAR);
    return type instanceof DataType.Basic basic && basic.type().compareTo(BasicType.VAR) < 0
        ? basic.type().spelling()
        : "var";
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
