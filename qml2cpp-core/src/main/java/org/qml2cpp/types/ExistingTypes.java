package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.Glue;
import org.qml2cpp.headers.NativeClass;
import org.qml2cpp.headers.Origin;
import org.qml2cpp.headers.Program;
import org.qml2cpp.headers.TypeText;
import org.qml2cpp.io.PortablePaths;

/** The classes of the project's C++ as QML types, and the modules that it registers them in. */
public final class ExistingTypes {
  private static final Set<String> LISTS = Set.of("QList", "QVector", "vector", "QQmlListProperty");
  private static final Pattern VAGUE =
      Pattern.compile(
          "(QObject|QAbstract\\w+Model|QSortFilterProxyModel)\\*|QVariant(List)?|QList<QObject\\*>|QObjectList");

  public final Program program;
  public final Glue glue;

  /** What is registered without a URI that can be read, and so may be in any of the project's. */
  final QmlModule anywhere = new QmlModule();

  private final Workspace workspace;
  private final Set<String> uris;
  private final List<Path> files;
  private final Map<String, QmlModule> modules = new HashMap<>();
  private final Map<NativeClass, String> keys = new HashMap<>();
  private final Map<String, NativeClass> sources = new HashMap<>();
  private final Map<String, NativeType> types = new HashMap<>();
  private final Map<NativeClass, List<NativeClass>> heirs = new HashMap<>();

  /** Takes the URIs that the build files name, and the project's QML and scripts. */
  ExistingTypes(Workspace workspace, Program program, Set<String> uris, List<Path> files) {
    this.workspace = workspace;
    this.program = program;
    this.glue = Glue.of(program);
    this.uris = new HashSet<>(uris);
    this.files = files;
    for (NativeClass type : program.classes) {
      String key = "class" + keys.size();
      keys.put(type, key);
      sources.put(key, type);
      program.lineOf(type).stream()
          .skip(1)
          .forEach(base -> heirs.computeIfAbsent(base, absent -> new ArrayList<>()).add(type));
    }
    glue.registrations.forEach(this::register);
  }

  private void register(Glue.Registration entry) {
    QmlModule module =
        entry.uri().isEmpty()
            ? anywhere
            : modules.computeIfAbsent(entry.uri(), uri -> new QmlModule());
    if (!entry.url().isEmpty()) {
      Path file = resource(entry.url());
      module.export(
          entry.name(), Version.LATEST, () -> file == null ? null : workspace.unit(file).root());
      return;
    }
    NativeType plain =
        entry.type() instanceof Origin.Own own
            ? of(own.type())
            : foreign(entry.type(), entry.name(), entry.position());
    NativeType type =
        entry.extension() instanceof Origin.Own extension
            ? make(
                factsOf(extension.type(), "extended" + types.size(), plain.name()),
                entry.name(),
                extension.type(),
                entry.position())
            : plain;
    requireNonNull(type.existing()).registeredAs.add(entry.kind());
    module.export(entry.name(), Version.LATEST, () -> type);
  }

  private NativeType foreign(Origin origin, String label, Position position) {
    String name = origin instanceof Origin.Foreign other ? other.type() : "";
    return make(
        new ClassFacts("foreign" + types.size(), name, "", "", List.of()), label, null, position);
  }

  /** A class of which nothing is known but a name for messages. */
  NativeType unknown(String label, Position position) {
    return foreign(Origin.unknown(), label, position);
  }

  /** The modules of the C++ that an import gives. */
  List<QmlModule> modulesFor(String uri) {
    return Stream.concat(
            Stream.ofNullable(modules.get(uri)),
            Stream.of(anywhere).filter(all -> uris.contains(uri) || modules.containsKey(uri)))
        .toList();
  }

  /** The file or folder whose path ends most like a URL, since resource files are not read. */
  @Nullable Path resource(String url) {
    List<String> parts =
        Stream.of(url.replaceFirst("^(qrc)?:", "").split("/", -1))
            .filter(part -> !part.isEmpty())
            .toList();
    for (int first = 0; first < parts.size(); first++) {
      String ending = "/" + String.join("/", parts.subList(first, parts.size()));
      List<Path> found =
          files.stream()
              .flatMap(file -> Stream.of(file, requireNonNull(file.getParent())))
              .filter(path -> path.toString().replace('\\', '/').endsWith(ending))
              .distinct()
              .toList();
      if (!found.isEmpty()) {
        return found.size() == 1 ? found.get(0) : null;
      }
    }
    return null;
  }

  public NativeType of(NativeClass type) {
    String key = requireNonNull(keys.get(type));
    NativeType known = types.get(key);
    return known != null
        ? known
        : make(
            factsOf(type, key, program.find(type.base(), type).map(keys::get).orElse(type.base())),
            type.simpleName(),
            type,
            type.position);
  }

  /** The class of a name that a setting or an annotation gives. */
  public Optional<NativeType> named(String name) {
    return program.classes.stream()
        .filter(type -> ("::" + type.name).endsWith("::" + name) && isSeenByQml(type))
        .findFirst()
        .map(this::of);
  }

  List<NativeType> substitutesFor(NativeClass type) {
    return Stream.concat(
            heirs.getOrDefault(type, List.of()).stream(), program.namesakesOf(type).stream())
        .map(this::of)
        .toList();
  }

  /** Whether moc may know a class, so that its objects have members in QML. */
  public boolean isSeenByQml(NativeClass type) {
    List<NativeClass> line = program.lineOf(type);
    return line.stream()
            .anyMatch(
                each -> each.kind() != NativeClass.Kind.PLAIN || !each.unknownMacro().isEmpty())
        || line.get(line.size() - 1).base().matches("Q\\w+Model|QObject");
  }

  private NativeType make(
      ClassFacts facts, String label, @Nullable NativeClass source, Position position) {
    NativeType type =
        new NativeType(facts, this::byKey, new ExistingClass(label, source, position, this));
    types.put(facts.name(), type);
    return type;
  }

  private @Nullable NativeType byKey(String key) {
    if (sources.containsKey(key)) {
      return of(sources.get(key));
    }
    NativeType known = types.containsKey(key) ? types.get(key) : workspace.modules.qtClass(key);
    if (known == null) {
      CppBases.named(key).ifPresent(facts -> types.put(key, new NativeType(facts, this::byKey)));
    }
    return known != null ? known : types.get(key);
  }

  private ClassFacts factsOf(NativeClass type, String key, String base) {
    List<ClassFacts.Fact> members = new ArrayList<>();
    for (NativeClass.Field field : type.properties) {
      members.add(
          new ClassFacts.Fact(
              field.isWritable() ? ClassFacts.Kind.WRITABLE : ClassFacts.Kind.READ_ONLY,
              field.name(),
              field.isWritable()
                  ? spell(field.type(), type)
                  : spellResult(field.type(), field.getter(), type),
              List.of()));
    }
    for (NativeClass.Method method : type.methods) {
      if (method.isVisibleToQml()) {
        members.add(
            new ClassFacts.Fact(
                method.sort() == NativeClass.Sort.SIGNAL
                    ? ClassFacts.Kind.SIGNAL
                    : ClassFacts.Kind.METHOD,
                method.name(),
                spellResult(method.result(), method.name(), type),
                method.parameters().stream()
                    .flatMap(
                        parameter -> Stream.of(parameter.name(), spell(parameter.type(), type)))
                    .toList()));
      }
    }
    return new ClassFacts(key, base, type.marks.getOrDefault("DefaultProperty", ""), "", members);
  }

  private String spellResult(String text, String method, NativeClass in) {
    Origin result = VAGUE.matcher(text).matches() ? glue.resultOf(in, method) : Origin.unknown();
    if (result instanceof Origin.Own own && isSeenByQml(own.type())) {
      return keys.get(own.type()) + "*";
    }
    return result instanceof Origin.Several list && isSeenByQml(list.type())
        ? keys.get(list.type()) + "*[]"
        : spell(text, in);
  }

  /** As {@link ClassFacts} spells types. A gadget counts as an object, since it has members. */
  private String spell(String written, NativeClass in) {
    String text = program.unaliased(written);
    String outer = TypeText.lastName(TypeText.outer(text));
    if (LISTS.contains(outer)) {
      return spellSingle(
              program.unaliased(TypeText.argument(text))
                  + (outer.equals("QQmlListProperty") ? "*" : ""),
              in)
          + "[]";
    }
    return text.equals("QStringList")
        ? "string[]"
        : text.equals("QVariantList") ? "var[]" : spellSingle(text, in);
  }

  private String spellSingle(String text, NativeClass in) {
    BasicType basic = BasicType.named(text);
    Optional<NativeClass> own =
        text.contains("<") ? Optional.empty() : program.find(text, in).filter(this::isSeenByQml);
    if (basic != null || own.isPresent()) {
      return basic != null ? basic.spelling() : keys.get(own.orElseThrow()) + "*";
    }
    return text.endsWith("*") && !text.contains("<") ? text : "var";
  }

  boolean hasFile(String name) {
    return files.stream().anyMatch(file -> PortablePaths.name(file).equals(name));
  }
}
