package org.qml2cpp.types;

import java.util.ArrayList;
import java.util.List;

/** The contents of a {@code qmldir} file. Lines that say nothing about types are passed over. */
record Qmldir(
    String uri,
    boolean hasPlugin,
    List<Entry> types,
    List<String> descriptions,
    List<QmlModule.Reexport> imports,
    List<String> dependencies) {
  static final String FILE_NAME = "qmldir";

  /** A QML file that is exported as a type. */
  record Entry(String name, Version since, String file, boolean singleton, boolean internal) {}

  static Qmldir parse(String text) {
    String uri = "";
    boolean hasPlugin = false;
    List<Entry> types = new ArrayList<>();
    List<String> descriptions = new ArrayList<>();
    List<QmlModule.Reexport> imports = new ArrayList<>();
    List<String> dependencies = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      List<String> words = words(line);
      if (words.size() < 2) {
        continue;
      }
      switch (words.get(0)) {
        case "module" -> uri = words.get(1);
        case "plugin" -> hasPlugin = true;
        case "typeinfo" -> descriptions.add(words.get(1));
        case "depends" -> dependencies.add(words.get(1));
        case "import" -> imports.add(reexport(words));
        case "default" -> imports.add(reexport(words.subList(1, words.size())));
        case "singleton", "internal" ->
            addType(words.subList(1, words.size()), words.get(0), types);
        default -> addType(words, "", types);
      }
    }
    return new Qmldir(uri, hasPlugin, types, descriptions, imports, dependencies);
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (String word : line.replace('\t', ' ').split(" ", -1)) {
      if (word.startsWith("#")) {
        break;
      }
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }

  private static QmlModule.Reexport reexport(List<String> words) {
    return new QmlModule.Reexport(
        words.size() > 1 ? words.get(1) : "",
        words.size() > 2 ? words.get(2) : "",
        Availability.ALWAYS);
  }

  private static void addType(List<String> words, String keyword, List<Entry> types) {
    String file = words.get(words.size() - 1);
    if (words.size() > 1 && file.endsWith(".qml")) {
      types.add(
          new Entry(
              words.get(0),
              words.size() > 2 ? Version.parse(words.get(1)) : Version.LATEST,
              file,
              keyword.equals("singleton"),
              keyword.equals("internal")));
    }
  }
}
