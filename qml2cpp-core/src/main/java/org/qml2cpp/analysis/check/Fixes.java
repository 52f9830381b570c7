package org.qml2cpp.analysis.check;

import java.util.List;
import java.util.Optional;
import org.qml2cpp.analysis.infer.Provision;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.rules.Phrases;
import org.qml2cpp.symbols.GeneratedSymbols;
import org.qml2cpp.symbols.Operand;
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
      return context(
          name,
          "type",
          Phrases.typeFor(uses.stream().flatMap(use -> operandsOf(use).stream()).toList()));
    }
    return context(name, "signature", signature(calls));
  }

  private static String signature(List<Trace.Touch> calls) {
    return Phrases.signature(
        calls.stream()
            .filter(call -> call.isCountedCall() || call.action() == Trace.Action.HANDLE)
            .map(Fixes::operandsOf)
            .toList(),
        calls.stream().anyMatch(call -> call.action() == Trace.Action.CALL && call.isUsed()));
  }

  /** The operands of a use, as the rules take them. */
  static List<Operand> operandsOf(Trace.Touch use) {
    return use.operands().stream()
        .map(
            each ->
                new Operand(
                    GeneratedSymbols.typeOf(each.type()),
                    Optional.ofNullable(each.literal()),
                    each.name(),
                    List.of(),
                    Optional.empty()))
        .toList();
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
