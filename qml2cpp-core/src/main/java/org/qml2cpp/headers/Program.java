package org.qml2cpp.headers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;

/** All the C++ of a project: its classes by name, and the bodies of its functions. */
public final class Program {
  /** Runs a function over some things, perhaps in parallel. */
  public interface Mapper {
    <T, R> List<R> map(List<T> things, Function<T, R> function);
  }

  /** A source file without any of these, or of the macros that have one, says nothing about QML. */
  private static final List<String> MARKS =
      List.of(
          "Q_OBJECT",
          "Q_GADGET",
          "Q_NAMESPACE",
          "qmlRegister",
          "setContext",
          "setInitialProperties",
          "oleNames",
          "setSourceModel",
          "findChild",
          "rootObject",
          ".qml",
          "loadFromModule",
          "setObjectName",
          "createWithInitial");

  private static final int LARGE_HEADER = 100_000;

  private static final WordSearch NAMES_OF_QT =
      new WordSearch(
          List.of(
              "Q_OBJECT",
              "Q_GADGET",
              "Q_NAMESPACE",
              "Q_PROPERTY",
              "QML_",
              "QObject",
              "QString",
              "<Q"));

  public final List<NativeClass> classes = new ArrayList<>();
  final List<Body> bodies = new ArrayList<>();
  private final Map<String, List<NativeClass>> bySimpleName = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<Path, Map<String, List<Node>>> globals = new LinkedHashMap<>();
  private final Map<NativeClass, List<Body>> methods = new HashMap<>();
  private final Map<String, Directives.Macro> macros = new HashMap<>();

  /** The bodies of the headers' macros that may stand for an object; empty if there are several. */
  private final Map<String, List<Node>> shorthands = new HashMap<>();

  /** The other source files, by their names without the ending, in case a getter is asked for. */
  private final Map<String, List<SourceFile>> unread = new HashMap<>();

  public final Words words;

  private Program(List<SourceFile> files) {
    words = new Words(files);
  }

  public static Program read(List<SourceFile> files, Mapper mapper) {
    Program program = new Program(files);
    List<Directives> lexed =
        new ArrayList<>(
            mapper.map(
                files.stream().filter(file -> isHeader(file) && !isLibrary(file)).toList(),
                Directives::of));
    lexed.forEach(program::share);
    List<String> marks = new ArrayList<>(MARKS);
    program.macros.forEach(
        (name, macro) -> {
          if (macro.body().stream()
              .anyMatch(token -> MARKS.stream().anyMatch(token.text()::contains))) {
            marks.add(name);
          }
        });
    WordSearch search = new WordSearch(marks);
    List<SourceFile> marked = new ArrayList<>();
    List<SourceFile> sources = files.stream().filter(each -> !isHeader(each)).toList();
    List<Boolean> isMarked = mapper.map(sources, file -> search.findsAnyIn(file.text()));
    for (int i = 0; i < sources.size(); i++) {
      SourceFile file = sources.get(i);
      (isMarked.get(i)
              ? marked
              : program.unread.computeIfAbsent(stemOf(file), key -> new ArrayList<>()))
          .add(file);
    }
    List<Declarations> read = new ArrayList<>(mapper.map(lexed, program::declarationsIn));
    read.addAll(mapper.map(marked, file -> program.declarationsIn(Directives.of(file))));
    read.forEach(program::addClasses);
    read.forEach(
        file -> {
          program.bodies.addAll(file.bodies);
          program.addMethods(file);
        });
    return program;
  }

  private static boolean isHeader(SourceFile file) {
    return PortablePaths.name(file.path()).matches("(?s).*\\.h\\w*");
  }

  /**
   * A large header that names nothing of Qt's is a copy of a library, often of megabytes. Without
   * it, a class that uses one of its macros or types is open, and never wrong.
   */
  private static boolean isLibrary(SourceFile header) {
    return header.text().length() > LARGE_HEADER && !NAMES_OF_QT.findsAnyIn(header.text());
  }

  private static String stemOf(SourceFile file) {
    return PortablePaths.name(file.path()).replaceFirst("(_p)?\\.\\w+$", "");
  }

  /** Includes are not followed, so a header's macro counts everywhere if it looks like one. */
  private void share(Directives header) {
    header.macros.forEach(
        (name, macro) -> {
          // A short name such as ERROR may be the key of an enum in a file that lacks this header.
          boolean isDistinct =
              macro.parameters() != null
                  || (name.contains("_")
                      && macro.body().stream().noneMatch(token -> token.kind() == Node.Kind.VALUE));
          if ((isDistinct && name.chars().noneMatch(Character::isLowerCase))
              || macro.body().stream().anyMatch(token -> Marks.isQts(token.text()))) {
            macros.merge(name, macro, Directives::fuller);
          } else if (macro.parameters() == null
              && macro.body().stream().anyMatch(token -> token.is("("))) {
            shorthands.merge(name, macro.body(), (first, second) -> List.of());
          }
        });
  }

  /** What a name that nothing declares stands for, as {@code qApp} does in Qt. */
  List<Node> shorthand(String name) {
    return Tokens.grouped(shorthands.getOrDefault(name, List.of()));
  }

  private Declarations declarationsIn(Directives file) {
    List<Node> tokens =
        new Expansion(name -> file.macros.getOrDefault(name, macros.get(name))).of(file.tokens);
    return Declarations.of(file.source, Tokens.grouped(tokens));
  }

  private void addClasses(Declarations file) {
    classes.addAll(file.classes);
    file.classes.forEach(
        type ->
            bySimpleName.computeIfAbsent(type.simpleName(), key -> new ArrayList<>()).add(type));
    aliases.putAll(file.aliases);
    globals.put(file.source.path(), file.globals);
  }

  private void addMethods(Declarations file) {
    file.bodies.forEach(
        body ->
            ownerOf(body)
                .ifPresent(
                    owner -> methods.computeIfAbsent(owner, key -> new ArrayList<>()).add(body)));
  }

  Optional<NativeClass> ownerOf(Body body) {
    return find(body.owner(), "", body.source().path());
  }

  /** The definitions of a class's methods. */
  List<Body> bodiesOf(NativeClass type) {
    for (SourceFile file :
        Objects.requireNonNullElse(
            unread.remove(stemOf(type.position.file())), List.<SourceFile>of())) {
      addMethods(declarationsIn(Directives.of(file)));
    }
    return List.copyOf(methods.getOrDefault(type, List.of()));
  }

  /** The statement that declares a variable outside any function; first one of the same file. */
  List<Node> global(String name, Path from) {
    return Stream.concat(Stream.ofNullable(globals.get(from)), globals.values().stream())
        .filter(found -> found.containsKey(name))
        .findFirst()
        .map(found -> found.get(name))
        .orElse(List.of());
  }

  /** A type with the name of an alias replaced by what it stands for. */
  public String unaliased(String type) {
    String result = type;
    for (int i = 0; i < 8; i++) {
      String name = TypeText.lastName(result.replace("*", ""));
      if (!aliases.containsKey(name) || bySimpleName.containsKey(name) || name.isEmpty()) {
        break;
      }
      result = aliases.get(name) + (result.endsWith("*") ? "*" : "");
    }
    return result;
  }

  /** The class that a name means in another one. */
  public Optional<NativeClass> find(String type, NativeClass from) {
    return find(type, from.name, from.position.file().path());
  }

  /** Of several that a name fits, the one in the nearest scope, and then in the nearest folder. */
  Optional<NativeClass> find(String type, String scope, Path from) {
    String name = TypeText.outer(unaliased(type)).replaceFirst("^::", "");
    return bySimpleName.getOrDefault(TypeText.lastName(name), List.of()).stream()
        .filter(
            found ->
                !name.isEmpty() && (found.name.equals(name) || found.name.endsWith("::" + name)))
        .max(
            Comparator.<NativeClass>comparingInt(
                    found ->
                        nearness(
                            found.name.substring(0, found.name.length() - name.length()), scope))
                .thenComparing(found -> found.kind != NativeClass.Kind.PLAIN)
                .thenComparingInt(
                    found ->
                        sharedLength(found.position.file().path().toString(), from.toString())));
  }

  private static int nearness(String qualifier, String scope) {
    return (scope + "::").startsWith(qualifier) ? qualifier.length() : -1;
  }

  private static int sharedLength(String first, String second) {
    return Arrays.mismatch((first + "\n").toCharArray(), (second + "\r").toCharArray());
  }

  /** A class and its bases, as far as they are the project's. */
  public List<NativeClass> lineOf(NativeClass type) {
    List<NativeClass> line = new ArrayList<>();
    for (NativeClass next = type;
        next != null && !line.contains(next) && line.size() < 100;
        next = find(next.base, next).orElse(null)) {
      line.add(next);
    }
    return line;
  }

  /** The other classes of the same name, as a project has for each platform. */
  public List<NativeClass> namesakesOf(NativeClass type) {
    return bySimpleName.getOrDefault(type.simpleName(), List.of()).stream()
        .filter(other -> other != type && other.name.equals(type.name))
        .toList();
  }
}
