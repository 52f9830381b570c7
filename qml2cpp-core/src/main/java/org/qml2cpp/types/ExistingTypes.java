package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.TypeName;
import org.qml2cpp.io.PortablePaths;

/** The classes of the project's C++ as QML types. */
public final class ExistingTypes {
  public final Program program;
  public final Glue glue;
  public final QtClasses qtClasses = new QtClasses();
  final CppProject project;
  final ResourceFiles resources;
  final RegisteredModules registered;

  private static final Pattern STYLE_SETTING =
      Pattern.compile("(?m)^\\s*(?:Fallback)?Style\\s*=\\s*([\\w.]+)");

  final Workspace workspace;
  private @Nullable Set<String> styles;
  private final Map<NativeClass, String> keys = new HashMap<>();
  private final Map<String, NativeClass> sources = new HashMap<>();
  private final Map<String, NativeType> types = new HashMap<>();

  /** The other classes that are registered under the same name as one, as a test's mock is. */
  private final Map<NativeClass, Set<NativeClass>> standIns = new HashMap<>();

  /** QML sees the members of an extension on each object of its class, wherever it comes from. */
  private final Map<NativeClass, List<NativeType>> extensions = new HashMap<>();

  ExistingTypes(Workspace workspace, CppProject project) {
    this.workspace = workspace;
    this.project = project;
    this.glue = project.glue();
    this.program = glue.values.program;
    this.resources = new ResourceFiles(project);
    this.registered =
        new RegisteredModules(
            project, this::register, file -> workspace.unit(file).root(), workspace.files.disk);
  }

  /** Takes all the registrations of one name in one module. */
  private Supplier<@Nullable ObjectType> register(List<Glue.Registration> entries) {
    Glue.Registration first = entries.get(0);
    List<Type> all =
        entries.stream()
            .flatMap(entry -> entry.types().stream())
            .map(Type::plain)
            .distinct()
            .toList();
    if (all.isEmpty()) {
      NativeType missing =
          missingFile(first.name(), first.kind() == Glue.Kind.SINGLETON, first.position());
      return () ->
          entries.stream()
              .flatMap(entry -> entry.urls().stream())
              .flatMap(url -> resources.locate(url).stream())
              .findFirst()
              .<ObjectType>map(file -> workspace.unit(file).root())
              .orElse(missing);
    }
    List<NativeClass> own =
        all.stream()
            .flatMap(
                type -> type instanceof Type.Own found ? Stream.of(found.type()) : Stream.empty())
            .toList();
    Optional<Type> outside = all.stream().filter(type -> !(type instanceof Type.Own)).findFirst();
    NativeType plain =
        outside
            .map(type -> foreign(type, first.name(), first.position()))
            .orElseGet(() -> of(own.get(0)));
    own.stream()
        .skip(1)
        .forEach(
            other ->
                program
                    .lineOf(other)
                    .forEach(
                        each ->
                            standIns
                                .computeIfAbsent(own.get(0), key -> new LinkedHashSet<>())
                                .add(each.type())));
    NativeType type = first.extension().map(other -> extend(plain, other, first)).orElse(plain);
    ExistingClass existing = requireNonNull(type.existing());
    for (Glue.Registration entry : entries) {
      existing.registeredAs.add(entry.kind());
      entry.wrapper().ifPresent(existing.describedBy::add);
    }
    return () -> type;
  }

  /** A class with the members of an extension. One from outside the project may add any. */
  private NativeType extend(NativeType plain, Type extension, Glue.Registration entry) {
    String key = "extended" + types.size();
    NativeType type =
        extension instanceof Type.Own own
            ? make(
                factsOf(own.type(), key, plain.name()), entry.name(), own.type(), entry.position())
            : make(
                new ClassFacts(key, plain.name(), "", "", List.of()),
                extension instanceof Type.Library ? extension.name() : entry.name(),
                null,
                entry.position());
    NativeClass source = requireNonNull(plain.existing()).source;
    if (source != null) {
      requireNonNull(type.existing()).describedBy.add(source);
      extensions.computeIfAbsent(source, absent -> new ArrayList<>()).add(type);
    }
    return type;
  }

  /** A type whose QML file is not there. The build may make it. */
  NativeType missingFile(String name, boolean isSingleton, Position position) {
    NativeType type = foreign(Type.unknown(), name + ".qml", position);
    requireNonNull(type.existing())
        .registeredAs
        .add(isSingleton ? Glue.Kind.SINGLETON : Glue.Kind.CREATABLE);
    return type;
  }

  /** A class that the project names, but does not declare. */
  NativeType foreign(Type type, String name, Position position) {
    boolean isNamed = type instanceof Type.Library;
    return make(
        new ClassFacts("foreign" + types.size(), isNamed ? type.name() : "", "", "", List.of()),
        isNamed ? type.name() : name,
        null,
        position);
  }

  private String keyOf(NativeClass type) {
    String key = keys.computeIfAbsent(type, absent -> "class" + sources.size());
    sources.put(key, type);
    return key;
  }

  public NativeType of(NativeClass type) {
    String key = keyOf(type);
    NativeType known = types.get(key);
    return known != null
        ? known
        : make(
            factsOf(
                type,
                key,
                baseOf(type)
                    .map(
                        base ->
                            base instanceof Type.Own own
                                ? keyOf(own.type())
                                : base instanceof Type.Library ? base.name() : "unknown")
                    .orElse("")),
            type.simpleName(),
            type,
            type.position);
  }

  /** Templates and standard classes have no members for QML. A template's base may have some. */
  public Optional<Type> baseOf(NativeClass type) {
    List<Type.Own> line = program.lineOf(type);
    return line.stream()
        .skip(1)
        .<Type>map(Function.identity())
        .filter(
            base ->
                base instanceof Type.Own own
                    && (own.type().templateParameters.isEmpty()
                        || !own.type().unknownPart().isEmpty()))
        .findFirst()
        .or(() -> program.outsideBaseOf(type).filter(base -> !base.name().startsWith("std::")));
  }

  /** The class of a name that a setting or an annotation gives. */
  public Optional<NativeType> named(String name) {
    return program.classes.stream()
        .filter(type -> ("::" + type.name).endsWith("::" + name) && program.isSeenByQml(type))
        .findFirst()
        .map(this::of);
  }

  /** The classes that stand for one on another platform or in another program. */
  public List<NativeClass> alternativesTo(NativeClass type) {
    return Stream.concat(
            program.alternativesTo(type).stream(), standIns.getOrDefault(type, Set.of()).stream())
        .toList();
  }

  List<NativeType> substitutesFor(NativeClass type) {
    List<NativeClass> others =
        Stream.concat(
                program.heirsOf(type).stream().filter(heir -> heir.templateParameters.isEmpty()),
                alternativesTo(type).stream())
            .distinct()
            .toList();
    return Stream.concat(
            others.stream().map(this::of),
            Stream.concat(Stream.of(type), others.stream())
                .flatMap(each -> extensions.getOrDefault(each, List.of()).stream()))
        .toList();
  }

  private NativeType make(
      ClassFacts facts, String label, @Nullable NativeClass source, Position position) {
    NativeType type =
        new NativeType(facts, this::byKey, new ExistingClass(label, source, position, this));
    types.put(facts.name(), type);
    return type;
  }

  /** One of Qt's classes. */
  public @Nullable NativeType qtClass(String name) {
    return byKey(name);
  }

  private @Nullable NativeType byKey(String key) {
    if (sources.containsKey(key)) {
      return of(sources.get(key));
    }
    NativeType known = types.containsKey(key) ? types.get(key) : workspace.modules.qtClass(key);
    if (known == null && key.startsWith("Q")) {
      qtClasses.named(key).ifPresent(facts -> types.put(key, new NativeType(facts, this::byKey)));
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
              spell(program.resolve(field.type(), type)),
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
                "var",
                method.parameters().stream()
                    .flatMap(parameter -> Stream.of(parameter.name(), "var"))
                    .toList()));
      }
    }
    return new ClassFacts(
        key, base, type.marks.getOrDefault("DefaultProperty", TypeName.NONE).path(), "", members);
  }

  /** As {@link ClassFacts} spells types. A gadget counts as an object, since it has members. */
  private String spell(Type type) {
    if (Family.of(type) == Family.LIST) {
      return spell(Family.elementOf(type)) + "[]";
    } else if (type.plain() instanceof Type.Own own) {
      return program.isSeenByQml(own.type()) ? keyOf(own.type()) + "*" : "var";
    }
    BasicType basic = BasicType.named(type.name());
    return type instanceof Type.Pointer
        ? type.name() + "*"
        : basic != null ? basic.spelling() : "var";
  }

  boolean hasFile(String name) {
    return project.files().stream().anyMatch(file -> PortablePaths.name(file).equals(name));
  }

  /** The styles that the C++ or a qtquickcontrols2.conf chooses for Qt Quick Controls. */
  Set<String> styles() {
    if (styles == null) {
      Set<String> all = new TreeSet<>(glue.styles);
      for (Path file : project.build().resources.at("/qtquickcontrols2.conf")) {
        STYLE_SETTING
            .matcher(workspace.files.decoded(file))
            .results()
            .forEach(found -> all.add(found.group(1)));
      }
      all.removeIf(name -> !name.matches("\\w+(\\.\\w+)*"));
      styles = all;
    }
    return styles;
  }

  /** Whether some class of the project's has a property or a method of a name. */
  public boolean hasMemberNamed(String name) {
    return program.classes.stream()
        .anyMatch(
            type ->
                !type.methodsNamed(name).isEmpty()
                    || type.properties.stream().anyMatch(field -> field.name().equals(name)));
  }
}
