package org.qml2cpp.analysis.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.analysis.summary.Moment;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** Resolves the strings by which C++ reaches into QML, as in {@code findChild("title")}. */
final class Reaches {
  private final Host host;
  private final List<QmlFile> files;
  private final Symbols symbols;
  private final Map<String, List<DeclaredType>> named = new TreeMap<>();

  /** The literals in each name that is a sum, as in {@code name + "Button"}. */
  private final List<List<String>> patterns = new ArrayList<>();

  private boolean hasComputedName;

  /** Takes whether a script assigns to an {@code objectName}. */
  Reaches(Host host, List<QmlFile> files, Symbols symbols, boolean isNameAssigned) {
    this.host = host;
    this.files = files;
    this.symbols = symbols;
    this.hasComputedName = isNameAssigned || host.cpp().glue.objectNames.contains("");
  }

  /** Takes a test for whether a file that does not parse has some text. */
  List<ResolvedUse> resolve(Predicate<String> isInBrokenFile) {
    for (QmlFile file : host.cpp().glue.reaches.isEmpty() ? List.<QmlFile>of() : files) {
      for (DeclaredType object : file.objects()) {
        for (Member.Binding binding : object.object().members(Member.Binding.class)) {
          if (binding.name().equals("objectName") || binding.name().endsWith(".objectName")) {
            add(binding, object);
          }
        }
      }
    }
    named.remove("");
    return host.cpp().glue.reaches.stream()
        .filter(reach -> !reach.name().isEmpty())
        .map(
            reach ->
                reach.request() == Glue.Request.OBJECT
                    ? object(reach, reach.isOfUnknownQml() || isInBrokenFile.test(reach.name()))
                    : member(reach))
        .toList();
  }

  private void add(Member.Binding binding, DeclaredType object) {
    if (binding.script() instanceof Script.Literal literal) {
      // In "field.objectName", the object is not the one that has the binding.
      named
          .computeIfAbsent(literal.text(), key -> new ArrayList<>())
          .addAll(binding.name().contains(".") ? List.of() : List.of(object));
    } else if (binding.script() instanceof Script.Operation sum
        && sum.operators().stream().allMatch("+"::equals)) {
      patterns.add(
          sum.operands().stream()
              .flatMap(
                  part ->
                      part instanceof Script.Literal text && text.isString()
                          ? Stream.of(text.text())
                          : Stream.empty())
              .toList());
    } else {
      hasComputedName = true;
    }
  }

  private ResolvedUse object(Glue.Reach reach, boolean mayBeUnread) {
    List<String> names = List.copyOf(named.keySet());
    Lookup lookup = Lookup.ABSENT;
    if (named.containsKey(reach.name()) || host.cpp().glue.objectNames.contains(reach.name())) {
      lookup = new Lookup.Found(List.of());
    } else if (mayBeUnread
        || patterns.stream().anyMatch(parts -> parts.stream().allMatch(reach.name()::contains))
        || (hasComputedName
            && names.stream().noneMatch(other -> Spelling.isSlip(other, reach.name())))) {
      lookup =
          new Lookup.Unknown(
              new Gap(
                  Reason.UNKNOWN_NAME,
                  reach.name(),
                  reach.position(),
                  "give the object this objectName as a literal"));
    }
    return use(
        reach,
        ResolvedUse.Kind.OBJECT_NAME,
        List.of(new Candidate(Optional.empty(), lookup)),
        names,
        Guard.NONE);
  }

  private ResolvedUse member(Glue.Reach reach) {
    List<DeclaredType> objects =
        reach.isOfUnknownQml()
            ? List.of()
            : reach.objectName().isEmpty()
                ? roots()
                : named.getOrDefault(reach.objectName(), List.of());
    List<Candidate> candidates =
        new ArrayList<>(
            objects.stream()
                .map(symbols::of)
                .map(type -> Candidate.of(type, type.find(reach.name())))
                .toList());
    if (candidates.isEmpty()) {
      candidates.add(Candidate.unknown(Gap.notFollowed(reach.name(), reach.position())));
    }
    // setProperty() makes a property that is not there, and C++ may mean that.
    boolean isOwn =
        Stream.of(Glue.Request.READ, Glue.Request.WRITE)
            .allMatch(
                request ->
                    host.cpp().glue.reaches.stream()
                        .anyMatch(
                            other ->
                                other.request() == request && other.name().equals(reach.name())));
    List<String> names =
        objects.stream()
            .flatMap(object -> object.object().members().stream())
            .map(Member::name)
            .toList();
    return use(
        reach,
        ResolvedUse.Kind.MEMBER_IN_STRING,
        candidates,
        names,
        isOwn ? Guard.PROTECTED : Guard.NONE);
  }

  /** Those of the files that C++ names; if it names none, of all. */
  private List<DeclaredType> roots() {
    List<QmlFile> loaded = files.stream().filter(host.named()::contains).toList();
    return (loaded.isEmpty() ? files : loaded).stream().map(QmlFile::root).toList();
  }

  private static ResolvedUse use(
      Glue.Reach reach,
      ResolvedUse.Kind kind,
      List<Candidate> candidates,
      List<String> similar,
      Guard guard) {
    Optional<Gap> gap =
        candidates.stream()
            .flatMap(
                each ->
                    each.lookup() instanceof Lookup.Unknown unknown
                        ? Stream.of(unknown.gap())
                        : each.receiver().flatMap(type -> type.gapFor(reach.name())).stream())
            .map(
                found ->
                    found.isCounted() ? found : Gap.notFollowed(reach.name(), reach.position()))
            .findFirst();
    ResolvedUse.Details details =
        ResolvedUse.Details.counted(true, gap)
            .about(Operand.named(reach.objectName(), TypeRef.ANY), similar);
    return new ResolvedUse(
        reach.position(),
        reach.name(),
        kind,
        ResolvedUse.Action.READ,
        candidates,
        Usage.PASSED,
        Moment.NONE,
        guard,
        () ->
            reach
                .argumentTypes()
                .map(
                    types -> types.stream().map(type -> Operand.named(type, TypeRef.ANY)).toList()),
        details);
  }
}
