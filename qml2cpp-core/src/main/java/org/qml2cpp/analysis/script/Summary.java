package org.qml2cpp.analysis.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;

/**
 * What one QML file's scripts name and load. It depends on that file alone. This names c_ready, and
 * loads Page.qml:
 *
 * <pre>
 * Loader { active: c_ready
 *          source: "Page.qml" }
 * </pre>
 */
final class Summary {
  private static final Set<String> URL_PROPERTIES = Set.of("source", "initialItem");
  private static final Set<String> LOADING_CALLS =
      Set.of("createComponent", "setSource", "push", "replace");

  /**
   * A literal URL of a QML file.
   *
   * @param pushed whether it is a page for a stack, which no row of a view reaches
   */
  record Load(String url, boolean pushed) {}

  private final Map<QmlObject, List<Reference>> references = new HashMap<>();
  private final Map<QmlObject, List<Load>> loads = new HashMap<>();

  private Summary() {}

  static Summary of(QmlObject root) {
    Summary summary = new Summary();
    summary.add(root);
    return summary;
  }

  List<Reference> references(QmlObject object) {
    return references.getOrDefault(object, List.of());
  }

  List<Reference> undeclared() {
    Set<String> declared = new HashSet<>();
    for (QmlObject object : references.keySet()) {
      declared.add(object.id());
      object.members().forEach(member -> declared.add(member.name()));
    }
    return references.values().stream()
        .flatMap(List::stream)
        .filter(reference -> !declared.contains(reference.name()))
        .toList();
  }

  /** What an object loads through a Loader, a StackView or a script. */
  List<Load> loads(QmlObject object) {
    return loads.getOrDefault(object, List.of());
  }

  private void add(QmlObject object) {
    List<Reference> found = ScriptScanner.scan(object);
    references.put(object, found);
    for (Member member : object.members()) {
      if (member instanceof Member.Binding binding && URL_PROPERTIES.contains(binding.name())) {
        addUrls(binding.script(), false, object);
      }
    }
    found.forEach(reference -> addUrls(reference, object));
    object.children().forEach(this::add);
    object.members(Member.Component.class).forEach(component -> add(component.root()));
  }

  private void addUrls(Reference reference, QmlObject object) {
    int count = reference.steps().size();
    String last = count == 0 ? reference.name() : reference.member(count - 1);
    if (reference.usage() instanceof Reference.Written written
        && written.value() != null
        && URL_PROPERTIES.contains(last)) {
      addUrls(written.value(), false, object);
    }
    for (int i = 0; i < count; i++) {
      List<Script> arguments = AccessPath.arguments(reference.steps(), i);
      String method = i == 0 ? reference.name() : reference.member(i - 1);
      if (arguments != null && !arguments.isEmpty() && LOADING_CALLS.contains(method)) {
        addUrls(arguments.get(0), method.equals("push") || method.equals("replace"), object);
      }
    }
  }

  private void addUrls(Script value, boolean pushed, QmlObject object) {
    if (value instanceof Script.Literal literal && literal.text().endsWith(".qml")) {
      loads.computeIfAbsent(object, key -> new ArrayList<>()).add(new Load(literal.text(), pushed));
    } else if (value instanceof Script.Conditional choice) {
      addUrls(choice.then(), pushed, object);
      addUrls(choice.otherwise(), pushed, object);
    } else if (value instanceof Script.Chain chain
        && AccessPath.member(chain.steps(), 0).equals("resolvedUrl")) {
      for (Script argument :
          Objects.requireNonNullElse(AccessPath.arguments(chain.steps(), 1), List.<Script>of())) {
        addUrls(argument, pushed, object);
      }
    }
  }
}
