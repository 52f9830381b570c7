package org.qml2cpp.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A whole index of Qt's types, in a form that can be changed. {@link QtIndex} has the format. */
final class IndexContents {
  final Map<String, ClassFacts> classes = new TreeMap<>();
  final Map<String, Set<String>> modules = new TreeMap<>();

  /** Reads an index that is packaged beside this class. */
  static IndexContents of(String resource) throws IOException {
    IndexContents contents = new IndexContents();
    try (InputStream in = IndexContents.class.getResourceAsStream(resource)) {
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n")) {
        String[] words = line.split("[ \t]", 3);
        if (words[0].equals("class")) {
          contents.classes.put(words[1], QtIndex.factsOf(words[1], words[2]));
        } else if (words[0].equals("module")) {
          contents.fields(words[1]).addAll(List.of(words[2].split("\t")));
          contents.fields(words[1]).remove("");
        }
      }
    }
    return contents;
  }

  Set<String> fields(String uri) {
    return modules.computeIfAbsent(uri, key -> new TreeSet<>());
  }

  /** Keeps the first version of each name within a major version, which is all that imports ask. */
  void export(String uri, String name, Version since, String className) {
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

  /**
   * Adds what a version of Qt has. Users' code calls the members that this index has, so each of
   * them stays, with its type, even if Qt has since changed or dropped it.
   *
   * @param isNewer whether that version is newer than the Qt of the first release, so that what it
   *     adds is marked
   */
  void grow(IndexContents qt, Version version, boolean isNewer) {
    Version since = isNewer ? version : Version.LATEST;
    Map<String, ClassFacts> grown = new TreeMap<>();
    qt.classes.forEach(
        (name, young) ->
            grown.put(
                name,
                grown(
                    classes.getOrDefault(
                        name, new ClassFacts(name, young.base(), "", "", List.of())),
                    young,
                    qt,
                    since)));
    classes.putAll(grown);
    String suffix = new Availability(since, Version.LATEST).suffix();
    qt.modules.forEach(
        (uri, fields) -> {
          Set<String> earlier = Set.copyOf(fields(uri));
          for (String field : fields) {
            String[] words = field.split(":", 3);
            if (words.length < 3) {
              if (earlier.stream().map(Availability::strip).noneMatch(field::equals)) {
                fields(uri).add(field + suffix);
              }
            } else if (earlier.stream().noneMatch(known -> known.startsWith(words[0] + ":"))) {
              fields(uri).add(words[0] + ":" + words[1] + suffix + ":" + words[2]);
            }
          }
          for (String field : version.isQt6() ? earlier : Set.<String>of()) {
            endIfDropped(uri, field, fields, version);
          }
        });
  }

  /** A module that is no longer re-exported stops hiding the project's own types. */
  private void endIfDropped(String uri, String field, Set<String> present, Version version) {
    Availability availability = Availability.in(field);
    String reexport = Availability.strip(field);
    if (field.startsWith("+") && availability.includes(version) && !present.contains(reexport)) {
      fields(uri).remove(field);
      fields(uri)
          .add(
              reexport
                  + new Availability(
                          availability.first(), new Version(version.major(), version.minor() - 1))
                      .suffix());
    }
  }

  private ClassFacts grown(ClassFacts old, ClassFacts young, IndexContents qt, Version since) {
    List<ClassFacts.Fact> members = new ArrayList<>(old.members());
    // In a typed reference, a new member would hide those of its name in the bases.
    List<ClassFacts.Fact> inherited =
        classes.containsKey(old.name())
            ? ancestry(old.base()).stream()
                .filter(classes::containsKey)
                .flatMap(base -> classes.get(base).members().stream())
                .toList()
            : List.of();
    for (ClassFacts.Fact found : young.members()) {
      ClassFacts.Fact fact = found.with(false, since);
      ClassFacts.Fact known =
          members.stream().filter(member -> rulesOut(member, fact)).findFirst().orElse(null);
      if (known == null
          && inherited.stream().noneMatch(member -> member.name().equals(fact.name()))) {
        members.add(fact);
      } else if (known != null
          && known.kind() == ClassFacts.Kind.READ_ONLY
          && fact.kind() == ClassFacts.Kind.WRITABLE
          && known.type().equals(fact.type())) {
        members.add(members.indexOf(known), fact); // the first that a version has counts
      }
    }
    // A known class that comes between it and its base would bring members that are not marked as
    // new.
    List<String> bases = qt.ancestry(young.base());
    boolean takesBase =
        !classes.containsKey(old.name())
            || (bases.contains(old.base())
                && bases.subList(0, bases.indexOf(old.base())).stream()
                    .noneMatch(classes::containsKey));
    return new ClassFacts(
        old.name(),
        takesBase ? young.base() : old.base(),
        old.defaultProperty().isEmpty() ? young.defaultProperty() : old.defaultProperty(),
        old.exportedAs(),
        old.attached().isEmpty() ? young.attached() : old.attached(),
        members);
  }

  /**
   * Marks the FINAL properties, given as {@code Class.property}. A class that no description gave
   * an attached type gets the one that Qt's naming convention says.
   */
  void complete(Set<String> finalProperties) {
    classes.replaceAll(
        (name, facts) ->
            new ClassFacts(
                name,
                facts.base(),
                facts.defaultProperty(),
                facts.exportedAs(),
                facts.attached().isEmpty() && classes.containsKey(name + "Attached")
                    ? name + "Attached"
                    : facts.attached(),
                facts.members().stream()
                    .map(
                        fact ->
                            fact.with(
                                isProperty(fact)
                                    && finalProperties.contains(name + "." + fact.name()),
                                fact.since()))
                    .toList()));
  }

  private static boolean isProperty(ClassFacts.Fact fact) {
    return fact.kind() == ClassFacts.Kind.WRITABLE || fact.kind() == ClassFacts.Kind.READ_ONLY;
  }

  /** Only a method can share its name, with an overload whose parameters differ. */
  private static boolean rulesOut(ClassFacts.Fact member, ClassFacts.Fact added) {
    boolean methods =
        member.kind() == ClassFacts.Kind.METHOD && added.kind() == ClassFacts.Kind.METHOD;
    return member.name().equals(added.name()) && !(methods && !types(member).equals(types(added)));
  }

  static List<String> types(ClassFacts.Fact method) {
    List<String> types = new ArrayList<>();
    for (int i = 1; i < method.parameters().size(); i += 2) {
      types.add(method.parameters().get(i));
    }
    return types;
  }

  /** A class and its bases, as far as they are known. */
  List<String> ancestry(String name) {
    List<String> names = new ArrayList<>();
    for (String next = name; !next.isEmpty() && !names.contains(next); ) {
      names.add(next);
      next = classes.containsKey(next) ? classes.get(next).base() : "";
    }
    return names;
  }

  /**
   * Gives each exported class that lacks one a QML name that no other class has. Qt 5's carry their
   * major version, which keeps Controls 1 apart from Controls 2, and both from Qt 6.
   */
  void nameClasses(boolean withMajor) {
    Set<String> taken = new HashSet<>();
    classes.values().forEach(facts -> taken.add(facts.exportedAs()));
    modules.forEach(
        (uri, fields) -> {
          List<String> newestFirst = new ArrayList<>(fields);
          Collections.reverse(newestFirst);
          for (String field : newestFirst) {
            String[] words = field.split(":", 3);
            ClassFacts facts = words.length == 3 ? classes.get(words[2]) : null;
            if (facts != null
                && facts.exportedAs().isEmpty()
                && !(withMajor && uri.equals("QML"))) {
              String version = Availability.strip(words[1]);
              String name =
                  uri + (withMajor ? "." + Version.parse(version).major() : "") + "/" + words[0];
              while (!taken.add(name)) {
                name += "." + version;
              }
              classes.put(
                  facts.name(),
                  new ClassFacts(
                      facts.name(),
                      facts.base(),
                      facts.defaultProperty(),
                      name,
                      facts.attached(),
                      facts.members()));
            }
          }
        });
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            "# Facts about Qt's QML types. Do not edit: tools/rebuild-qt-index writes this file.\n");
    modules.forEach(
        (uri, fields) -> text.append("module " + uri + "\t" + String.join("\t", fields) + "\n"));
    classes.values().forEach(facts -> text.append(QtIndex.lineOf(facts)));
    return text.toString();
  }
}
