package org.qml2cpp.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The bundled facts about one major version of Qt. A line is parsed when it is first needed.
 *
 * <pre>
 * module URI  (+Reexported | Name:version:Class)...
 * class Name  Base  defaultProperty  exportedAs  (mark name type [parameter type]...)...
 * </pre>
 *
 * Tabs separate fields, and spaces the words of a member. tools/rebuild-qt-index writes it.
 */
final class QtIndex {
  private final Supplier<String> text;
  private final Map<String, String> lines = new HashMap<>();
  private final Map<String, QmlModule> modules = new HashMap<>();
  private final Map<String, NativeType> classes = new HashMap<>();

  QtIndex(Supplier<String> text) {
    this.text = text;
  }

  static QtIndex bundled(int major) {
    return new QtIndex(
        () -> {
          try (InputStream in =
              requireNonNull(QtIndex.class.getResourceAsStream("qt" + major + ".index"))) {
            return new String(in.readAllBytes(), UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Nullable QmlModule module(String uri) {
    QmlModule module = modules.get(uri);
    String line = module == null ? line("module " + uri) : null;
    if (line != null) {
      module = new QmlModule();
      for (String field : line.split("\t", -1)) {
        if (field.startsWith("+")) {
          module.reexports.add(new QmlModule.Reexport(field.substring(1), ""));
        } else if (!field.isEmpty()) {
          String[] words = field.split(":", 3);
          module.export(words[0], Version.parse(words[1]), () -> type(words[2]));
        }
      }
      modules.put(uri, module);
    }
    return module;
  }

  @Nullable NativeType type(String name) {
    NativeType type = classes.get(name);
    String line = type == null ? line("class " + name) : null;
    if (line != null) {
      type = new NativeType(factsOf(name, line), this::type);
      classes.put(name, type);
    }
    return type;
  }

  /** Reads what follows the name in a class's line. */
  static ClassFacts factsOf(String name, String line) {
    String[] fields = line.split("\t", -1);
    List<ClassFacts.Fact> members = new ArrayList<>();
    for (int i = 3; i < fields.length; i++) {
      List<String> words = List.of(fields[i].split(" ", -1));
      members.add(
          new ClassFacts.Fact(
              ClassFacts.Kind.marked(fields[i].charAt(0)),
              words.get(1),
              words.get(2),
              words.subList(3, words.size())));
    }
    return new ClassFacts(name, fields[0], fields[1], fields[2], members);
  }

  static String lineOf(ClassFacts facts) {
    StringJoiner line =
        new StringJoiner("\t", "class ", "\n")
            .add(facts.name())
            .add(facts.base())
            .add(facts.defaultProperty())
            .add(facts.exportedAs());
    for (ClassFacts.Fact fact : facts.members()) {
      List<String> words =
          new ArrayList<>(List.of(String.valueOf(fact.kind().mark), fact.name(), fact.type()));
      words.addAll(fact.parameters());
      line.add(String.join(" ", words));
    }
    return line.toString();
  }

  private @Nullable String line(String key) {
    if (lines.isEmpty()) {
      for (String line : text.get().split("\n", -1)) {
        int tab = line.indexOf('\t');
        if (tab > 0) {
          lines.put(line.substring(0, tab), line.substring(tab + 1));
        }
      }
    }
    return lines.get(key);
  }
}
