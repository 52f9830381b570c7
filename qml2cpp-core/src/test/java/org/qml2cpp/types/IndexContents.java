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
   * Adds what another index knows. Users' code calls the members that this one has, so each of them
   * stays, first and with its type, even if Qt has since changed or dropped it.
   */
  void grow(IndexContents newer) {
    newer.classes.forEach(
        (name, facts) -> classes.merge(name, facts, (old, young) -> grown(old, young, newer)));
    newer.modules.forEach(
        (uri, fields) -> {
          Set<String> earlier = Set.copyOf(fields(uri));
          for (String field : fields) {
            String[] words = field.split(":", 3);
            if (words.length < 3) {
              fields(uri).add(field);
            } else if (earlier.stream().noneMatch(known -> known.startsWith(words[0] + ":"))) {
              export(uri, words[0], Version.parse(words[1]), words[2]);
            }
          }
        });
  }

  private static ClassFacts grown(ClassFacts old, ClassFacts young, IndexContents newer) {
    List<ClassFacts.Fact> members = new ArrayList<>(old.members());
    for (ClassFacts.Fact fact : young.members()) {
      int known = members.indexOf(readOnly(fact));
      if (fact.kind() == ClassFacts.Kind.WRITABLE && known >= 0) {
        members.set(known, fact);
      } else if (old.members().stream().noneMatch(member -> rulesOut(member, fact))) {
        members.add(fact);
      }
    }
    boolean keepsBase = old.base().isEmpty() || newer.ancestry(young.base()).contains(old.base());
    return new ClassFacts(
        old.name(),
        keepsBase ? young.base() : old.base(),
        old.defaultProperty().isEmpty() ? young.defaultProperty() : old.defaultProperty(),
        old.exportedAs(),
        members);
  }

  private static ClassFacts.Fact readOnly(ClassFacts.Fact fact) {
    return new ClassFacts.Fact(
        ClassFacts.Kind.READ_ONLY, fact.name(), fact.type(), fact.parameters());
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
              String name =
                  uri + (withMajor ? "." + Version.parse(words[1]).major() : "") + "/" + words[0];
              while (!taken.add(name)) {
                name += "." + words[1];
              }
              classes.put(
                  facts.name(),
                  new ClassFacts(
                      facts.name(), facts.base(), facts.defaultProperty(), name, facts.members()));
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
