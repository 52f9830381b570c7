package org.qml2cpp.cpp;

/**
 * Where a class lives.
 *
 * @param namespace with "::" between its parts, or empty
 * @param path its files' path without the extension, with slashes
 */
record CppClass(String namespace, String name, String path) {
  String header() {
    return path + ".h";
  }

  String source() {
    return path + ".cpp";
  }

  String include() {
    return '"' + header() + '"';
  }

  String qualified() {
    return namespace.isEmpty() ? name : namespace + "::" + name;
  }

  /** Its name as code in another class spells it. */
  String seenFrom(CppClass other) {
    return namespace.equals(other.namespace) ? name : "::" + qualified();
  }

  /** The base class that is rewritten whenever the QML changes. */
  CppClass generated() {
    return new CppClass(namespace, name + "Generated", path + "Generated");
  }

  /** The base class of a declared type that has its enums, so that others need nothing more. */
  CppClass enums() {
    return new CppClass(namespace, name + "GeneratedEnums", path + "GeneratedEnums");
  }

  /** Unique to the class: its name keeps its case, and each part says how long it is. */
  String guard() {
    StringBuilder guard = new StringBuilder("QML2CPP");
    for (String part : qualified().split("::", -1)) {
      guard.append('_').append(part.contains("_") ? part.length() : "").append(part);
    }
    return guard + "_H";
  }
}
