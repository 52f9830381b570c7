package org.qml2cpp.lint;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.analysis.solve.Host;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.symbols.RootContext;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.QtMajor;
import org.qml2cpp.types.SourceModule;
import org.qml2cpp.types.Suppliers;

/** Gathers what the C++, the annotations and the settings give to the QML. */
final class HostReader {
  /** It answers only for KDE's translation functions. */
  private static final Pattern TRANSLATIONS = Pattern.compile("KLocalized(Qml)?Context");

  private final List<QmlFile> files;
  private final ExistingTypes cpp;
  private final Symbols symbols;
  private final Options options;
  private final RootContext root = new RootContext();
  private final Programs programs;

  /** What the programs that stand apart set, by their folders. */
  private final Map<Path, RootContext> apart = new HashMap<>();

  private final Map<QmlFile, Map<String, List<TypeRef>>> initial = new HashMap<>();

  HostReader(List<QmlFile> files, ExistingTypes cpp, Symbols symbols, Options options) {
    this.files = files;
    this.cpp = cpp;
    this.symbols = symbols;
    this.options = options;
    this.programs =
        new Programs(
            cpp.glue, files.stream().map(QmlFile::path).toList(), options.sourceDirectory());
  }

  /**
   * A setting wins over an annotation, and that over what the C++ shows.
   *
   * @param unreadCpp why some or all of the C++ has not been read
   */
  Host read(Optional<Gap> unreadCpp, Suppliers suppliers, QtMajor qt, Diagnostics diagnostics) {
    Glue glue = cpp.glue;
    glue.contextProperties.forEach(this::addContextProperty);
    glue.contextObjects.forEach(this::addContextObject);
    for (QmlFile file : files) {
      glue.initialProperties.forEach(
          (name, given) -> {
            if (isAmong(file, glue.named.keySet()) && file.root().property(name) != null) {
              initialOf(file).put(name, typesOf(name, given));
            }
          });
      addAnnotated(file);
    }
    options.contextTypes().forEach((name, label) -> addConfigured(name, label, diagnostics));
    List<TypeSymbol> shared = root.symbols();
    Map<Path, List<TypeSymbol>> own = new HashMap<>();
    apart.forEach(
        (folder, context) ->
            own.put(folder, Stream.concat(context.symbols().stream(), shared.stream()).toList()));
    return new Host(
        shared,
        file -> programs.of(file.path()).map(own::get).orElse(shared),
        options.contextPrefix(),
        files.stream().filter(this::isEntry).collect(Collectors.toSet()),
        files.stream()
            .filter(file -> isAmong(file, glue.named.keySet()))
            .collect(Collectors.toSet()),
        initial,
        unreadCpp.or(this::unseenProvider),
        registrations(),
        cpp,
        suppliers,
        qt);
  }

  /** A demo may show the main program's components, so there a name may have either's class. */
  private void addContextProperty(String name, List<Glue.Given> all) {
    all.stream()
        .map(this::contextOf)
        .distinct()
        .forEach(
            context -> {
              List<Glue.Given> given =
                  all.stream()
                      .filter(each -> contextOf(each) == context || contextOf(each) == root)
                      .toList();
              context.put(name, typesOf(name, given), Optional.of(given.get(0).position()));
            });
  }

  private RootContext contextOf(Glue.Given given) {
    return programs
        .of(given.position().file().path())
        .map(folder -> apart.computeIfAbsent(folder, key -> new RootContext()))
        .orElse(root);
  }

  private boolean isEntry(QmlFile file) {
    return isAmong(file, cpp.glue.loaded)
        || file.root().object().annotations().stream()
            .anyMatch(annotation -> annotation.typeName().equals("Cpp"));
  }

  private static boolean isAmong(QmlFile file, Set<String> names) {
    return names.contains(PortablePaths.name(file.path()));
  }

  private Map<String, List<TypeRef>> initialOf(QmlFile file) {
    return initial.computeIfAbsent(file, key -> new TreeMap<>());
  }

  private List<TypeRef> typesOf(String name, List<Glue.Given> given) {
    return given.stream()
        .flatMap(
            each ->
                symbols
                    .typesOf(
                        each.values().get(),
                        new Gap(
                            Reason.UNTYPED_CONTEXT_NAME,
                            name,
                            each.position(),
                            "name its class in contextTypes, as in --context-types "
                                + name
                                + "=ClassName"))
                    .stream())
        .distinct()
        .toList();
  }

  private void addContextObject(Glue.Given given) {
    Gap gap =
        new Gap(
            Reason.UNTYPED_CONTEXT_NAME,
            "the context object",
            given.position(),
            "pass it in a variable that is declared with its class");
    List<Origin> objects =
        given.values().get().stream()
            .filter(
                origin ->
                    !(origin instanceof Origin.Typed typed
                        && TRANSLATIONS.matcher(typed.type().name()).matches()))
            .toList();
    for (TypeRef type : objects.isEmpty() ? List.<TypeRef>of() : symbols.typesOf(objects, gap)) {
      if (type instanceof TypeRef.Named named) {
        contextOf(given).addObject(named.type());
      } else {
        contextOf(given)
            .open(
                type instanceof TypeRef.Opaque opaque && opaque.gap().isCounted()
                    ? opaque.gap()
                    : gap);
      }
    }
  }

  /** The classes that annotations give as cppType, to a context name or a property of the root. */
  private void addAnnotated(QmlFile file) {
    for (DeclaredType object : file.objects()) {
      Script model = object.object().script("model");
      for (Annotation annotation :
          Annotation.read(object.object().annotations(), file, new Diagnostics())) {
        if (annotation.kind == Annotation.Kind.CONTEXT) {
          addAnnotated(file, annotation.name(), annotation);
        } else if (annotation.kind == Annotation.Kind.MODEL && model != null) {
          addAnnotated(file, AccessPath.lastName(model), annotation);
        }
      }
    }
    for (Member.Property property : file.root().object().members(Member.Property.class)) {
      Annotation.cpp(property.annotations(), file, new Diagnostics())
          .ifPresent(annotation -> addAnnotated(file, property.name(), annotation));
    }
  }

  private void addAnnotated(QmlFile file, String name, Annotation annotation) {
    String label = annotation.string("cppType").replace("*", "").strip();
    if (!name.matches("[\\w$]+")) {
      return;
    }
    Optional<TypeRef> type =
        label.isEmpty()
            ? Optional.empty()
            : cpp.named(label).map(found -> new TypeRef.Named(symbols.of(found)));
    if (file.root().property(name) != null) {
      type.ifPresent(found -> initialOf(file).put(name, List.of(found)));
    } else if (type.isPresent()
        || (annotation.kind == Annotation.Kind.CONTEXT
            && !cpp.glue.contextProperties.containsKey(name))) {
      root.put(
          name,
          List.of(type.orElse(new TypeRef.Opaque(Gap.INFERRED))),
          Optional.of(annotation.position()));
    }
  }

  private void addConfigured(String name, String label, Diagnostics diagnostics) {
    Optional<ObjectType> type =
        files.stream()
            .filter(file -> file.isDeclaration() && file.root().name().equals(label))
            .<ObjectType>map(QmlFile::root)
            .findFirst()
            .or(() -> cpp.named(label));
    type.ifPresentOrElse(
        found -> root.put(name, List.of(new TypeRef.Named(symbols.of(found))), Optional.empty()),
        () ->
            diagnostics.add(
                Diagnostic.of(
                    Code.BAD_CONFIGURATION,
                    options.sourceDirectory(),
                    "contextTypes gives '"
                        + name
                        + "' the type '"
                        + label
                        + "', which is no class of the project",
                    "name a class with Q_OBJECT, or a declared type")));
  }

  /** C++ may compute a name. And a plugin's QML runs in someone else's program. */
  private Optional<Gap> unseenProvider() {
    Optional<Position> computed =
        cpp.glue.computedNames.stream()
            .filter(place -> programs.of(place.file().path()).isEmpty())
            .findFirst();
    if (computed.isPresent()) {
      return Optional.of(
          new Gap(
              Reason.UNKNOWN_NAME,
              "a name that C++ computes",
              computed.get(),
              "write the name as a literal, or give it its class in contextTypes"));
    }
    return files.stream()
        .filter(file -> cpp.glue.named.isEmpty())
        .flatMap(file -> new QmlType.Missing(file, "").unknownImports().stream())
        .findFirst()
        .map(
            library ->
                new Gap(
                    Reason.UNKNOWN_NAME,
                    "the program that loads this QML",
                    library.place(),
                    "give each of its names a class in contextTypes"));
  }

  private Map<String, Host.Registration> registrations() {
    Map<String, Host.Registration> all = new TreeMap<>();
    cpp.glue.registrations.forEach(
        each ->
            all.putIfAbsent(
                each.name(),
                new Host.Registration(
                    cpp.glue.hasModuleImports ? "" : each.uri().orElse(""), each.position())));
    for (QmlFile file : files) {
      if (file.isDeclaration()) {
        all.put(
            file.root().name(),
            new Host.Registration(
                file.module().map(SourceModule::uri).orElse(""),
                file.at(file.root().object().offset())));
      }
    }
    return all;
  }
}
