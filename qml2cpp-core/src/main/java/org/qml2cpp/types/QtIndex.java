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
 * class Name  Base  defaultProperty  exportedAs  [a AttachedClass]  (mark name type [parameter type]...)...
 * </pre>
 *
 * Tabs separate fields, and spaces the words of a member. A {@code !} after a mark means FINAL. A
 * re-export, a version and a mark may end with an {@link Availability}. tools/rebuild-qt-index
 * writes the index.
 */
final class QtIndex {
  private static final String ATTACHED = "a ";

  private final Supplier<String> text;
  private final QtVersions qt;
  private final Map<String, Boolean> offered = new HashMap<>();
  private final Map<String, String> lines = new HashMap<>();
  private final Map<String, QmlModule> modules = new HashMap<>();
  private final Map<String, NativeType> classes = new HashMap<>();

  /** It leaves out the types and members that are too new for all the given versions of Qt. */
  QtIndex(Supplier<String> text, QtVersions qt) {
    this.text = text;
    this.qt = qt;
  }

  static QtIndex bundled(int major, QtVersions qt) {
    return new QtIndex(
        () -> {
          try (InputStream in =
              requireNonNull(QtIndex.class.getResourceAsStream("qt" + major + ".index"))) {
            return new String(in.readAllBytes(), UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        qt);
  }

  @Nullable QmlModule module(String uri) {
    QmlModule module = modules.get(uri);
    String line = module == null ? line("module " + uri) : null;
    if (line != null) {
      module = new QmlModule();
      for (String field : line.split("\t", -1)) {
        if (field.startsWith("+")) {
          module.reexports.add(
              new QmlModule.Reexport(
                  Availability.strip(field.substring(1)), "auto", Availability.in(field)));
        } else if (!field.isEmpty()) {
          String[] words = field.split(":", 3);
          Availability availability = Availability.in(words[1]);
          if (qt.anyHas(availability.first())) {
            module.export(
                words[0],
                new QmlModule.Export(
                    Version.parse(Availability.strip(words[1])),
                    () -> type(words[2]),
                    QmlModule.Listing.PUBLIC,
                    availability));
          }
        }
      }
      modules.put(uri, module);
    }
    return module;
  }

  /** Whether an engine has a module with any type in the major version that an import asks for. */
  boolean offers(String uri, Version version, Version engine) {
    String key = uri + " " + version + " " + engine;
    Boolean known = offered.get(key);
    if (known == null) {
      offered.put(key, false); // in case modules re-export one another
      QmlModule module = module(uri);
      known = module != null && offers(module, version, engine);
      offered.put(key, known);
    }
    return known;
  }

  private boolean offers(QmlModule module, Version version, Version engine) {
    for (List<QmlModule.Export> exports : module.exports.values()) {
      for (QmlModule.Export export : exports) {
        if (export.availability().includes(engine)
            && (version.major() == Version.ANY || version.major() == export.since().major())) {
          return true;
        }
      }
    }
    return module.exports.isEmpty()
        && module.reexports.stream().anyMatch(other -> offers(other.uri(), version, engine));
  }

  /** A member stays marked as new only if some of the project's versions of Qt lack it. */
  private ClassFacts forProject(ClassFacts facts) {
    List<ClassFacts.Fact> members = new ArrayList<>();
    for (ClassFacts.Fact fact : facts.members()) {
      if (!fact.isNew()) {
        members.add(fact);
      } else if (qt.anyHas(fact.since())) {
        members.add(qt.allHave(fact.since()) ? fact.with(fact.isFinal(), Version.LATEST) : fact);
      }
    }
    return new ClassFacts(
        facts.name(),
        facts.base(),
        facts.defaultProperty(),
        facts.exportedAs(),
        facts.attached(),
        members);
  }

  @Nullable NativeType type(String name) {
    NativeType type = classes.get(name);
    String line = type == null ? line("class " + name) : null;
    if (line != null) {
      type = new NativeType(forProject(factsOf(name, line)), this::type);
      classes.put(name, type);
    }
    return type;
  }

  /** Reads what follows the name in a class's line. */
  static ClassFacts factsOf(String name, String line) {
    String[] fields = line.split("\t", -1);
    List<ClassFacts.Fact> members = new ArrayList<>();
    boolean attaches = fields.length > 3 && fields[3].startsWith(ATTACHED);
    for (int i = attaches ? 4 : 3; i < fields.length; i++) {
      List<String> words = List.of(fields[i].split(" ", -1));
      members.add(
          new ClassFacts.Fact(
              ClassFacts.Kind.marked(fields[i].charAt(0)),
              words.get(1),
              words.get(2),
              words.subList(3, words.size()),
              words.get(0).contains("!"),
              Availability.in(words.get(0)).first()));
    }
    return new ClassFacts(
        name,
        fields[0],
        fields[1],
        fields[2],
        attaches ? fields[3].substring(ATTACHED.length()) : "",
        members);
  }

  static String lineOf(ClassFacts facts) {
    StringJoiner line =
        new StringJoiner("\t", "class ", "\n")
            .add(facts.name())
            .add(facts.base())
            .add(facts.defaultProperty())
            .add(facts.exportedAs());
    if (!facts.attached().isEmpty()) {
      line.add(ATTACHED + facts.attached());
    }
    for (ClassFacts.Fact fact : facts.members()) {
      String mark =
          fact.kind().mark
              + (fact.isFinal() ? "!" : "")
              + new Availability(fact.since(), Version.LATEST).suffix();
      List<String> words = new ArrayList<>(List.of(mark, fact.name(), fact.type()));
      words.addAll(fact.parameters());
      line.add(String.join(" ", words));
    }
    return line.toString();
  }

  /** The URIs of the modules that export a type themselves. */
  List<String> modulesWith(String typeName) {
    return lines().entrySet().stream()
        .filter(
            line ->
                line.getKey().startsWith("module ")
                    && ("\t" + line.getValue()).contains("\t" + typeName + ":"))
        .map(line -> line.getKey().substring("module ".length()))
        .toList();
  }

  /** Whether some class has a member, or a parameter, of a name. */
  boolean hasMember(String name) {
    String word = " " + name + " ";
    return lines().values().stream().anyMatch(line -> line.contains(word));
  }

  private @Nullable String line(String key) {
    return lines().get(key);
  }

  private Map<String, String> lines() {
    if (lines.isEmpty()) {
      for (String line : text.get().split("\n", -1)) {
        int tab = line.indexOf('\t');
        if (tab > 0) {
          lines.put(line.substring(0, tab), line.substring(tab + 1));
        }
      }
    }
    return lines;
  }
}
