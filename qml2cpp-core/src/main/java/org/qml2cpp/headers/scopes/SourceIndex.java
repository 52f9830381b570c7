package org.qml2cpp.headers.scopes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.Mapper;
import org.qml2cpp.headers.Outline;
import org.qml2cpp.headers.preprocess.CopiedLibraries;
import org.qml2cpp.headers.preprocess.Includes;
import org.qml2cpp.headers.preprocess.Preprocessor;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.Declarations;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.project.Target;

/**
 * The project's C++ files. The headers and the files that concern QML are parsed at once, and any
 * other when something in it is asked for.
 */
public final class SourceIndex {

  private static final List<String> META_MACROS = List.of("Q_OBJECT", "Q_GADGET", "Q_NAMESPACE");

  /** Those that were parsed at once. */
  public final List<Declarations> first;

  public final Includes includes;
  private final List<Outline> outlines;
  private final Set<SourceFile> headers = new HashSet<>();
  private final Preprocessor preprocessor;
  private final Mapper mapper;
  private final Map<SourceFile, Declarations> parsed = new HashMap<>();
  private final Map<String, List<NativeClass>> byName = new HashMap<>();
  private final Map<String, List<NativeClass>> byMember = new HashMap<>();
  private final Map<String, List<NativeClass>> withUsings = new HashMap<>();

  /** Takes the words by which a source file concerns QML. */
  SourceIndex(List<Outline> files, List<Target> targets, Collection<String> words, Mapper mapper) {
    this.mapper = mapper;
    List<String> marks = List.copyOf(words);
    outlines = CopiedLibraries.without(files, targets, file -> file.hasAny(marks));
    includes = new Includes(outlines, targets);
    List<SourceFile> wanted =
        new ArrayList<>(
            outlines.stream().filter(Outline::isHeader).map(file -> file.source).toList());
    headers.addAll(wanted);
    preprocessor = new Preprocessor(includes, wanted, targets, mapper);
    Predicate<Outline> isMarked = hasAny(META_MACROS).or(hasAny(words)).or(Outline::namesQml);
    outlines.stream()
        .filter(file -> !file.isHeader() && isMarked.test(file))
        .forEach(file -> wanted.add(file.source));
    first = mapper.map(wanted, this::parse);
    first.forEach(this::add);
  }

  private void add(Declarations file) {
    parsed.put(file.source, file);
    for (NativeClass scope : file.scopes) {
      byName.computeIfAbsent(scope.name, key -> new ArrayList<>(1)).add(scope);
      if (scope.isNamespace) {
        Set<String> names = new HashSet<>(scope.forwardDeclared);
        Stream.of(scope.aliases, scope.variables, scope.enums, scope.flags)
            .forEach(members -> names.addAll(members.keySet()));
        scope.methods.forEach(function -> names.add(function.name()));
        scope.enums.values().forEach(names::addAll);
        names.forEach(
            name ->
                byMember
                    .computeIfAbsent(scope.qualified(name), key -> new ArrayList<>(1))
                    .add(scope));
      }
      if (!scope.usings.isEmpty()) {
        withUsings.computeIfAbsent(scope.name, key -> new ArrayList<>()).add(scope);
      }
    }
  }

  /** The functions of some files, which are parsed now if they have not been. */
  Stream<Body> bodiesIn(Collection<SourceFile> files) {
    List<SourceFile> unread = files.stream().filter(file -> !parsed.containsKey(file)).toList();
    if (!unread.isEmpty()) {
      mapper.map(unread, this::parse).forEach(this::add);
    }
    return files.stream().flatMap(file -> requireNonNull(parsed.get(file)).bodies.stream());
  }

  private Declarations parse(SourceFile file) {
    return Declarations.of(file, preprocessor.treeOf(file));
  }

  /** The classes and the parts of namespaces that have a qualified name. */
  List<NativeClass> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The parts of a namespace that declare a qualified name. */
  List<NativeClass> declaring(String name) {
    return byMember.getOrDefault(name, List.of());
  }

  List<NativeClass> withUsings(String namespace) {
    return withUsings.getOrDefault(namespace, List.of());
  }

  boolean isHeader(SourceFile file) {
    return headers.contains(file);
  }

  List<Outline> outlines() {
    return outlines;
  }

  /** The files that have a word, or a macro that expands to it. */
  public List<Outline> having(String word) {
    return outlines.stream().filter(hasAny(List.of(word))).toList();
  }

  public Outline outlineOf(SourceFile file) {
    return includes.outlineOf(file);
  }

  /** Whether a file has one of some words, or a macro that expands to one. */
  public Predicate<Outline> hasAny(Collection<String> words) {
    List<String> all =
        words.stream().flatMap(word -> preprocessor.leadingTo(word).stream()).distinct().toList();
    return file -> file.hasAny(all);
  }

  /**
   * The part of a namespace in a header that declares a function of another part; else that other
   * part.
   */
  public NativeClass headerDeclaring(NativeClass part, String function) {
    return declaring(part.qualified(function)).stream()
        .filter(other -> isHeader(other.file()) && includes.sees(part.file(), other.file()))
        .findFirst()
        .orElse(part);
  }

  public long steps() {
    return preprocessor.steps();
  }
}
