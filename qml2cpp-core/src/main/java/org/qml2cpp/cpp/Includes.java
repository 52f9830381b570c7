package org.qml2cpp.cpp;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The include lines of a header: the project's first, then Qt's, each sorted. */
final class Includes {
  private final Set<String> headers = new TreeSet<>();

  Includes add(String header) {
    headers.add(header);
    return this;
  }

  Includes addTypes(List<CppType> types) {
    types.forEach(type -> headers.addAll(type.includes()));
    return this;
  }

  Includes addProperties(List<CppProperty> properties) {
    properties.forEach(property -> headers.addAll(property.type().includes()));
    return this;
  }

  Includes addOperations(List<CppOperation> operations) {
    operations.forEach(operation -> addTypes(operation.allTypes()));
    return this;
  }

  List<String> sorted() {
    return List.copyOf(headers);
  }
}
