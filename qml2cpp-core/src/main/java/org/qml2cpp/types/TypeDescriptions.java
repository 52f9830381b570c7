package org.qml2cpp.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;

/** Reads a {@code .qmltypes} file, which Qt's tools write in QML's own syntax. */
final class TypeDescriptions {
  /**
   * A class and the names that QML knows it by.
   *
   * @param composite whether it was dumped from a QML file, which then says more than the dump
   */
  record Described(ClassFacts facts, List<Name> names, boolean composite) {}

  /** One entry of a class's exports. */
  record Name(String uri, String name, Version since) {}

  private final Map<String, QmlObject> components = new LinkedHashMap<>();
  private final Set<String> enums = new HashSet<>();

  private TypeDescriptions(Document file) {
    for (QmlObject component : file.root().children()) {
      components.putIfAbsent(component.string("name"), component);
      for (QmlObject member : component.children()) {
        if (member.typeName().equals("Enum")) {
          enums.addAll(List.of(member.string("name"), member.string("alias")));
        }
      }
    }
    components.remove("");
  }

  static List<Described> read(Document file) {
    TypeDescriptions reader = new TypeDescriptions(file);
    List<Described> described = new ArrayList<>();
    for (QmlObject component : file.root().children()) {
      if (!component.string("name").isEmpty()) {
        described.add(reader.describe(component));
      }
    }
    return described;
  }

  private Described describe(QmlObject component) {
    List<Name> names = names(component);
    List<ClassFacts.Fact> members = new ArrayList<>();
    QmlObject extension = components.get(component.string("extension"));
    // What JavaScript's prototype adds to a class is not in its meta-object.
    if (extension != null && !isTrue(component, "extensionIsJavaScript")) {
      addMembers(extension, members);
    }
    addMembers(component, members);
    members.sort(
        Comparator.comparing(
            fact ->
                fact.kind().compareTo(ClassFacts.Kind.SIGNAL) >= 0)); // a property wins its name
    Name newest = names.isEmpty() ? null : names.get(names.size() - 1);
    ClassFacts facts =
        new ClassFacts(
            className(component.string("name")),
            className(component.string("prototype")),
            component.string("defaultProperty"),
            newest == null ? "" : newest.uri() + "/" + newest.name(),
            className(component.string("attachedType")),
            members);
    return new Described(facts, names, isTrue(component, "isComposite"));
  }

  private static String className(String described) {
    return described.replace(' ', '@');
  }

  private static List<Name> names(QmlObject component) {
    List<Name> names = new ArrayList<>();
    if (component.script("exports") instanceof Script.ArrayLiteral exports) {
      for (Script element : exports.elements()) {
        String text = element instanceof Script.Literal literal ? literal.text() : "";
        int slash = text.indexOf('/');
        int space = text.lastIndexOf(' ');
        if (space > slash + 1) {
          names.add(
              new Name(
                  text.substring(0, Math.max(slash, 0)),
                  text.substring(slash + 1, space),
                  Version.parse(text.substring(space + 1))));
        }
      }
    }
    return names;
  }

  private void addMembers(QmlObject component, List<ClassFacts.Fact> members) {
    for (QmlObject member : component.children()) {
      ClassFacts.Kind kind =
          switch (member.typeName()) {
            case "Property" ->
                isTrue(member, "isReadonly") ? ClassFacts.Kind.READ_ONLY : ClassFacts.Kind.WRITABLE;
            case "Signal" -> ClassFacts.Kind.SIGNAL;
            case "Method" -> ClassFacts.Kind.METHOD;
            default -> null;
          };
      String name = member.string("name");
      if (kind == null
          || name.isEmpty()
          || name.startsWith("_q_")
          || isTrue(member, "isConstructor")) {
        continue;
      }
      List<String> parameters = new ArrayList<>();
      for (QmlObject parameter : member.children()) {
        parameters.addAll(List.of(parameter.string("name"), typeOf(parameter)));
      }
      if (isTrue(member, "isJavaScriptFunction")) {
        parameters = List.of("", "QQmlV4Function*"); // as older descriptions say it
      }
      // An import of an earlier revision does not see the property, and so may declare it.
      boolean isFinal = isTrue(member, "isFinal") && member.script("revision") == null;
      members.add(
          new ClassFacts.Fact(kind, name, typeOf(member), parameters, isFinal, Version.LATEST));
    }
  }

  private String typeOf(QmlObject member) {
    String type = member.string("type");
    if (isTrue(member, "isList")) {
      QmlObject element = components.get(type);
      boolean values =
          BasicType.named(type) != null
              || enums.contains(type)
              || (element != null && element.string("accessSemantics").equals("value"));
      return spell(values ? type : type + "*") + "[]";
    }
    return spell(isTrue(member, "isPointer") ? type + "*" : type);
  }

  private String spell(String cpp) {
    String type = cpp.startsWith("const ") ? cpp.substring("const ".length()) : cpp;
    BasicType basic = BasicType.named(type.isEmpty() ? "void" : type);
    if (basic != null) {
      return basic.spelling();
    }
    int open = type.indexOf('<');
    if (open > 0 && type.endsWith(">")) {
      String element = type.substring(open + 1, type.length() - 1).strip();
      return switch (type.substring(0, open)) {
        case "QQmlListProperty" -> spell(element + "*") + "[]";
        case "QList", "QVector" -> spell(element) + "[]";
        case "QFlags" -> "int";
        default -> type.replace(" ", "");
      };
    }
    if (type.equals("QStringList")
        || type.equals("QVariantList")
        || type.equals("QModelIndexList")
        || type.equals("QObjectList")) {
      return spell(
              type.equals("QObjectList")
                  ? "QObject*"
                  : type.substring(0, type.length() - "List".length()))
          + "[]";
    }
    boolean value = !type.endsWith("*") && !components.containsKey(type);
    return value && (enums.contains(type) || type.contains("::")) ? "int" : type.replace(" ", "");
  }

  private static boolean isTrue(QmlObject object, String flag) {
    return object.script(flag) instanceof Script.Literal literal && literal.text().equals("true");
  }
}
