package org.qml2cpp.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.syntax.Document;

/**
 * Rebuilds the bundled index; tools/rebuild-qt-index runs it. It adds the types of some versions of
 * Qt to the released index. Classes come from the type descriptions. Types that Qt writes in QML,
 * as it does the controls, are resolved by the same code as a project's and then written as classes
 * too.
 */
public final class QtIndexBuilder {
  /** All modules but those that Debian names like Qt's, and that are not. */
  private static final Pattern WANTED = Pattern.compile("QML|Qt(?!Mir|GStreamer).*");

  /** The modules that all the others build on. */
  private static final Pattern CORE =
      Pattern.compile("builtins\\.qmltypes|QML|Qt|QtQml|QtQuick(\\.2)?|QtCore|QtTest");

  /** Qt 5 registers these from C++, so its qmldir files do not say so. */
  private static final Map<String, List<String>> QT5_REEXPORTS =
      Map.of("QtQuick", List.of("QtQml", "QtQml.WorkerScript"), "QtQml", List.of("QtQml.Models"));

  private final Path qt;
  private final SourceFiles files = new SourceFiles(UTF_8);
  private final IndexContents found = new IndexContents();

  /** The top directory of the modules that first described each class. */
  private final Map<String, String> families = new HashMap<>();

  private QtIndexBuilder(Path qt) {
    this.qt = qt;
  }

  /**
   * Takes the file to write, a file that lists the FINAL properties, and then each version of Qt
   * with its qml directory, oldest first. The first is one that the released index was made from.
   */
  public static void main(String[] arguments) throws IOException {
    boolean qt5 = !Version.parse(arguments[2]).isQt6();
    IndexContents whole = IndexContents.of(qt5 ? "released-qt5.index" : "released-qt6.index");
    for (int i = 2; i < arguments.length; i += 2) {
      whole.grow(
          new QtIndexBuilder(Path.of(arguments[i + 1])).read(qt5),
          Version.parse(arguments[i]),
          i > 2);
    }
    whole.complete(Set.copyOf(Files.readAllLines(Path.of(arguments[1]))));
    whole.nameClasses(qt5);
    Files.writeString(Path.of(arguments[0]), whole.text());
  }

  private IndexContents read(boolean qt5) throws IOException {
    addFamilies();
    if (qt5) {
      QT5_REEXPORTS.forEach(
          (uri, others) -> others.forEach(other -> found.fields(uri).add("+" + other)));
      addQt5Dialogs();
    }
    String natives = found.text();
    QtVersions version = QtVersions.parse(qt5 ? "5" : "6").orElseThrow();
    QtIndex index = new QtIndex(() -> natives, version);
    Workspace workspace =
        new Workspace(
            new Workspace.Layout(qt, "/", List.of(), List.of(), List.of(), version),
            files,
            index,
            index);
    for (Path qmldir : find("/qmldir")) {
      addWrittenInQml(qmldir, workspace);
    }
    return found;
  }

  /** Shallow files first: a deeper module may repeat a class that it only depends on. */
  private List<Path> find(String suffix) throws IOException {
    try (Stream<Path> all = Files.walk(qt)) {
      return all.filter(file -> file.toString().endsWith(suffix))
          .filter(
              file ->
                  file.endsWith("builtins.qmltypes")
                      || WANTED.matcher(qt.relativize(file).toString().replace('/', '.')).matches())
          .filter(file -> !file.toString().matches(".*/(Suru|tooling|designer)/.*"))
          .sorted(
              Comparator.comparingInt(Path::getNameCount).thenComparing(Comparator.naturalOrder()))
          .toList();
    }
  }

  private void addFamilies() throws IOException {
    List<TypeDescriptions.Described> core = new ArrayList<>();
    Map<String, List<TypeDescriptions.Described>> others = new TreeMap<>();
    for (Path file : find(".qmltypes")) {
      String family = qt.relativize(file).getName(0).toString();
      (CORE.matcher(family).matches()
              ? core
              : others.computeIfAbsent(family, key -> new ArrayList<>()))
          .addAll(read(file));
    }
    add(core, "QtQml");
    others.forEach((family, described) -> add(described, family));
  }

  private List<TypeDescriptions.Described> read(Path file) {
    return TypeDescriptions.read(files.parse(file).document().orElse(Document.empty(file))).stream()
        .filter(described -> !described.composite())
        .toList();
  }

  /** Two families may each have a class of one name, as Charts and Graphs have QBarSeries. */
  private void add(List<TypeDescriptions.Described> all, String family) {
    Map<String, String> renamed = new HashMap<>();
    for (TypeDescriptions.Described described : all) {
      String name = described.facts().name();
      String owner = families.computeIfAbsent(name, key -> family);
      if (!owner.equals(family) && !CORE.matcher(owner).matches()) {
        renamed.put(name, family + "@" + name);
      }
    }
    for (TypeDescriptions.Described described : all) {
      ClassFacts facts = withNames(described.facts(), renamed);
      if (families.getOrDefault(facts.name(), family).equals(family)) {
        found.classes.merge(facts.name(), facts, QtIndexBuilder::fuller);
      }
      for (TypeDescriptions.Name name : described.names()) {
        if (WANTED.matcher(name.uri()).matches()) {
          found.export(name.uri(), name.name(), name.since(), facts.name());
        }
      }
    }
  }

  private static ClassFacts withNames(ClassFacts facts, Map<String, String> renamed) {
    UnaryOperator<String> rename =
        type -> {
          String bare = type.replaceFirst("[*\\[].*", "");
          return renamed.getOrDefault(bare, bare) + type.substring(bare.length());
        };
    return new ClassFacts(
        rename.apply(facts.name()),
        rename.apply(facts.base()),
        facts.defaultProperty(),
        "",
        rename.apply(facts.attached()),
        facts.members().stream()
            .map(
                fact ->
                    new ClassFacts.Fact(
                        fact.kind(),
                        fact.name(),
                        rename.apply(fact.type()),
                        fact.parameters().stream().map(rename).toList()))
            .toList());
  }

  private static ClassFacts fuller(ClassFacts first, ClassFacts second) {
    return second.members().size() > first.members().size() ? second : first;
  }

  /** Qt 5 picks each dialog's implementation at run time, and describes only what they share. */
  private void addQt5Dialogs() {
    for (String field : List.copyOf(found.fields("QtQuick.Dialogs"))) {
      if (field.startsWith("Abstract")) {
        found.fields("QtQuick.Dialogs").add(field.substring("Abstract".length()));
      }
    }
  }

  private void addWrittenInQml(Path file, Workspace workspace) {
    Qmldir qmldir = Qmldir.parse(files.text(file));
    if (qmldir.uri().isEmpty()) {
      return;
    }
    found.fields(qmldir.uri());
    qmldir.imports().forEach(reexport -> found.fields(qmldir.uri()).add("+" + reexport.uri()));
    workspace
        .directories
        .moduleIn(file.getParent())
        .exports
        .forEach(
            (name, exports) -> {
              for (QmlModule.Export export : exports) {
                if (export.since().major() != Version.ANY
                    && export.type().get() instanceof DeclaredType type) {
                  found.export(qmldir.uri(), name, export.since(), classOf(type));
                }
              }
            });
  }

  private String classOf(ObjectType type) {
    if (!(type instanceof DeclaredType declared)) {
      return type == null ? "" : type.name();
    }
    if (declared != declared.unit().root()) {
      return classOf(declared.base());
    }
    String name = qt.relativize(declared.unit().path()).toString();
    if (!found.classes.containsKey(name)) {
      List<ClassFacts.Fact> members = new ArrayList<>();
      found.classes.put(
          name, new ClassFacts(name, "", "", "", members)); // a member may have this type
      for (Property property : type.ownProperties()) {
        members.add(
            new ClassFacts.Fact(
                property.assignable() ? ClassFacts.Kind.WRITABLE : ClassFacts.Kind.READ_ONLY,
                property.name(),
                spell(property.type()),
                List.of()));
      }
      type.ownSignals().forEach(signal -> members.add(fact(ClassFacts.Kind.SIGNAL, signal)));
      type.ownMethods().forEach(method -> members.add(fact(ClassFacts.Kind.METHOD, method)));

      found.classes.put(
          name,
          new ClassFacts(name, classOf(type.base()), declared.ownDefaultProperty(), "", members));
    }
    return name;
  }

  private ClassFacts.Fact fact(ClassFacts.Kind kind, Signature signature) {
    List<String> parameters = new ArrayList<>();
    signature
        .parameters()
        .forEach(
            parameter -> parameters.addAll(List.of(parameter.name(), spell(parameter.type()))));
    return new ClassFacts.Fact(kind, signature.name(), spell(signature.result()), parameters);
  }

  private String spell(QmlType type) {
    if (type instanceof BasicType basic) {
      return basic.spelling();
    }
    if (type instanceof QmlType.Instance instance) {
      return classOf(instance.type()) + "*";
    }
    if (type instanceof QmlType.Sequence sequence) {
      return spell(sequence.element()) + "[]";
    }
    if (type instanceof QmlType.Opaque opaque) {
      return classOf(opaque.members());
    }
    return ((QmlType.Unresolved) type).object() ? "QObject*" : "unknown";
  }
}
