package org.qml2cpp.analysis.script;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** The scanned scripts of the project's objects, and the QML files that they load by URL. */
public final class Summaries {
  private static final Set<String> URL_PROPERTIES = Set.of("source", "initialItem");
  private static final Set<String> LOADING_CALLS =
      Set.of("createComponent", "setSource", "push", "replace");

  private final Map<DeclaredType, List<Reference>> references = new HashMap<>();
  private final Map<DeclaredType, Set<Path>> loaded = new HashMap<>();
  private final Map<QmlFile, Set<Path>> loadedByUnit = new HashMap<>();

  public List<Reference> of(DeclaredType object) {
    return references.computeIfAbsent(object, key -> ScriptScanner.scan(key.object()));
  }

  /** The files that any object of a file loads. */
  public Set<Path> loadedBy(QmlFile unit) {
    if (!mayHold(unit, ".qml")) {
      return Set.of();
    }
    return loadedByUnit.computeIfAbsent(
        unit,
        key -> {
          Set<Path> files = new LinkedHashSet<>();
          unit.objects().forEach(object -> files.addAll(loadedBy(object)));
          return files;
        });
  }

  /** The files, present or not, that an object loads through a Loader, a StackView or a script. */
  public Set<Path> loadedBy(DeclaredType object) {
    Set<Path> files = loaded.get(object);
    if (files != null) {
      return files;
    }
    files = new LinkedHashSet<>();
    for (Member member : object.object().members()) {
      if (member instanceof Member.Binding binding && URL_PROPERTIES.contains(binding.name())) {
        addUrls(binding.script(), object.unit(), files);
      }
    }
    for (Reference reference : of(object)) {
      int count = reference.steps().size();
      String last = count == 0 ? reference.name() : reference.member(count - 1);
      if (reference.usage() instanceof Reference.Written written
          && written.value() != null
          && URL_PROPERTIES.contains(last)) {
        addUrls(written.value(), object.unit(), files);
      }
      for (int i = 0; i < count; i++) {
        List<Script> arguments = AccessPath.arguments(reference.steps(), i);
        if (arguments != null
            && !arguments.isEmpty()
            && LOADING_CALLS.contains(i == 0 ? reference.name() : reference.member(i - 1))) {
          addUrls(arguments.get(0), object.unit(), files);
        }
      }
    }
    loaded.put(object, files);
    return files;
  }

  private static void addUrls(Script value, QmlFile unit, Set<Path> files) {
    if (value instanceof Script.Literal literal && literal.text().endsWith(".qml")) {
      Path file = unit.locate(literal.text());
      if (file != null) {
        files.add(file);
      }
    } else if (value instanceof Script.Conditional choice) {
      addUrls(choice.then(), unit, files);
      addUrls(choice.otherwise(), unit, files);
    } else if (value instanceof Script.Chain chain
        && AccessPath.member(chain.steps(), 0).equals("resolvedUrl")) {
      for (Script argument :
          Objects.requireNonNullElse(AccessPath.arguments(chain.steps(), 1), List.<Script>of())) {
        addUrls(argument, unit, files);
      }
    }
  }

  /** False if no name or string in a file can hold some text, which spares scanning its scripts. */
  public static boolean mayHold(QmlFile unit, String text) {
    String source = unit.document().source().text();
    return source.contains(text) || source.contains("\\u") || source.contains("\\x");
  }
}
