package org.qml2cpp.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.syntax.Document;

/**
 * Rebuilds the bundled index from an installed Qt; tools/rebuild-qt-index runs it. Classes come
 * from the type descriptions. Types that Qt writes in QML, as it does the controls, are resolved by
 * the same code as a project's and then written as classes too.
 */
public final class QtIndexBuilder {
  private static final Pattern WANTED =
      Pattern.compile("(QML|QtQml|QtQuick|QtCore|QtTest|QtGraphicalEffects|Qt\\.labs)(\\..*)?");

  /** Qt 5 registers these from C++, so its qmldir files do not say so. */
  private static final Map<String, List<String>> QT5_REEXPORTS =
      Map.of("QtQuick", List.of("QtQml", "QtQml.WorkerScript"), "QtQml", List.of("QtQml.Models"));

  private final Path qt;
  private final SourceFiles files = new SourceFiles(UTF_8);
  private final Map<String, ClassFacts> classes = new TreeMap<>();
  private final Map<String, Set<String>> modules = new TreeMap<>();

  private QtIndexBuilder(Path qt) {
    this.qt = qt;
  }

  /** Takes Qt's major version, its qml directory, and the file to write. */
  public static void main(String[] arguments) throws IOException {
    QtIndexBuilder builder = new QtIndexBuilder(Path.of(arguments[1]));
    if (arguments[0].equals("5")) {
      QT5_REEXPORTS.forEach(
          (uri, others) -> others.forEach(other -> builder.fields(uri).add("+" + other)));
    }
    for (Path file : builder.find(".qmltypes")) {
      builder.addDescribed(file);
    }
    builder.addQt5Dialogs();
    String natives = builder.text();
    QtIndex index = new QtIndex(() -> natives);
    Workspace workspace =
        new Workspace(
            new Workspace.Layout(builder.qt, "/", List.of(), List.of()),
            builder.files,
            index,
            index);
    for (Path qmldir : builder.find("/qmldir")) {
      builder.addWrittenInQml(qmldir, workspace);
    }
    builder.nameClasses(arguments[0].equals("5"));
    Files.writeString(Path.of(arguments[2]), builder.text());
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

  private void addDescribed(Path file) {
    for (TypeDescriptions.Described described :
        TypeDescriptions.read(files.parse(file).document().orElse(Document.empty(file)))) {
      if (described.composite()) {
        continue;
      }
      classes.merge(described.facts().name(), described.facts(), QtIndexBuilder::fuller);
      for (TypeDescriptions.Name name : described.names()) {
        export(name.uri(), name.name(), name.since(), described.facts().name());
      }
    }
  }

  private static ClassFacts fuller(ClassFacts first, ClassFacts second) {
    return second.members().size() > first.members().size() ? second : first;
  }

  /** Qt 5 picks each dialog's implementation at run time, and describes only what they share. */
  private void addQt5Dialogs() {
    for (String field : List.copyOf(fields("QtQuick.Dialogs"))) {
      if (field.startsWith("Abstract")) {
        fields("QtQuick.Dialogs").add(field.substring("Abstract".length()));
      }
    }
  }

  /**
   * Gives each exported class one QML name that no other class has. Qt 5's carry their major
   * version, which keeps Controls 1 apart from Controls 2, and both from Qt 6.
   */
  private void nameClasses(boolean withMajor) {
    Map<String, String> names = new HashMap<>();
    modules.forEach(
        (uri, fields) -> {
          List<String> newestFirst = new ArrayList<>(fields);
          Collections.reverse(newestFirst);
          for (String field : newestFirst) {
            String[] words = field.split(":", 3);
            if (words.length == 3 && !uri.equals(withMajor ? "QML" : "")) {
              String name =
                  uri + (withMajor ? "." + Version.parse(words[1]).major() : "") + "/" + words[0];
              names.putIfAbsent(words[2], names.containsValue(name) ? name + "." + words[1] : name);
            }
          }
        });
    classes.replaceAll(
        (name, facts) ->
            new ClassFacts(
                name,
                facts.base(),
                facts.defaultProperty(),
                names.getOrDefault(name, ""),
                facts.members()));
  }

  private void addWrittenInQml(Path file, Workspace workspace) {
    Qmldir qmldir = Qmldir.parse(files.text(file));
    if (qmldir.uri().isEmpty()) {
      return;
    }
    fields(qmldir.uri());
    qmldir.imports().forEach(reexport -> fields(qmldir.uri()).add("+" + reexport.uri()));
    workspace
        .modules
        .directory(file.getParent())
        .exports
        .forEach(
            (name, exports) -> {
              for (QmlModule.Export export : exports) {
                if (export.since().major() != Version.ANY
                    && export.type().get() instanceof DeclaredType type) {
                  export(qmldir.uri(), name, export.since(), classOf(type));
                }
              }
            });
  }

  /** Keeps the first version of each name within a major version, which is all that imports ask. */
  private void export(String uri, String name, Version since, String className) {
    if (!WANTED.matcher(uri).matches()) {
      return;
    }
    String prefix = name + ":" + since.major() + ".";
    for (String field : List.copyOf(fields(uri))) {
      if (field.startsWith(prefix) && field.endsWith(":" + className)) {
        if (!Version.parse(field.split(":", 3)[1]).isAfter(since)) {
          return;
        }
        fields(uri).remove(field);
      }
    }
    fields(uri).add(name + ":" + since + ":" + className);
  }

  private Set<String> fields(String uri) {
    return modules.computeIfAbsent(uri, key -> new TreeSet<>());
  }

  private String classOf(ObjectType type) {
    if (!(type instanceof DeclaredType declared)) {
      return type == null ? "" : type.name();
    }
    if (declared != declared.unit().root()) {
      return classOf(declared.base());
    }
    String name = qt.relativize(declared.unit().path()).toString();
    if (!classes.containsKey(name)) {
      List<ClassFacts.Fact> members = new ArrayList<>();
      classes.put(name, new ClassFacts(name, "", "", "", members)); // a member may have this type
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

      classes.put(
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

  private String text() {
    StringBuilder text =
        new StringBuilder(
            "# Facts about Qt's QML types. Do not edit: tools/rebuild-qt-index writes this file.\n");
    modules.forEach(
        (uri, fields) -> text.append("module " + uri + "\t" + String.join("\t", fields) + "\n"));
    classes.values().forEach(facts -> text.append(QtIndex.lineOf(facts)));
    return text.toString();
  }
}
