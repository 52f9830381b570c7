package org.qml2cpp.preview;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.Enums;
import org.qml2cpp.analysis.declared.TypeDeclaration;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.SourceModule;
import org.qml2cpp.types.TypeScope;

/**
 * Makes a declaration loadable. It may say more than QML can: an enum as a property's type, a type
 * beside a default, a read-only property without a value, types that name each other, a value type,
 * and a function that gives a promise. An ordinary file is changed only where it names a type that
 * its mock cannot stand in for.
 */
final class MockText {
  private record Edit(int length, String replacement) {}

  private final QmlFile file;
  private final String text;
  private final Set<String> circular;
  private final Set<String> assigned;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  private MockText(QmlFile file, Set<String> assigned) {
    this.assigned = assigned;
    this.file = file;
    this.text = file.document().source().text();
    this.circular =
        file.isDeclaration()
            ? TypeDeclaration.read(file, new Diagnostics()).circular().stream()
                .map(DataType.Declared::name)
                .collect(Collectors.toSet())
            : Set.of();
  }

  /** The names that the scripts of some declarations assign to, as C++ would call a setter. */
  static Set<String> assignedIn(List<QmlFile> declarations) {
    Summaries summaries = new Summaries();
    return declarations.stream()
        .flatMap(file -> file.objects().stream())
        .flatMap(object -> summaries.of(object).stream())
        .filter(reference -> reference.usage() instanceof Reference.Written)
        .map(
            reference ->
                reference.steps().isEmpty()
                    ? reference.name()
                    : reference.member(reference.steps().size() - 1))
        .collect(Collectors.toSet());
  }

  static String of(QmlFile file, Set<String> assigned) {
    MockText mock = new MockText(file, assigned);
    for (DeclaredType object : file.objects()) {
      object.object().members().forEach(member -> mock.edit(object, member));
    }
    if (file.isDeclaration()) {
      mock.removeOwnImport();
    }
    StringBuilder result = new StringBuilder(mock.text);
    mock.edits
        .descendingMap()
        .forEach((start, edit) -> result.replace(start, start + edit.length(), edit.replacement()));
    return result.toString();
  }

  private void edit(DeclaredType object, Member member) {
    if (file.isDeclaration()) {
      editDeclared(object, member);
    } else if (member instanceof Member.Property property && isValue(property.type())) {
      editProperty(object.object(), property, "");
    } else if (member instanceof Member.Property property && crashesQt5(property)) {
      edits.put(typeOffsetOf(property), new Edit(property.type().length(), "QtObject"));
    } else if (Stream.concat(
            member.parameters().stream().map(Script.Variable::type), Stream.of(resultOf(member)))
        .anyMatch(this::isValue)) {
      editSignature(member);
    }
  }

  private boolean isValue(String type) {
    return file.scope.valueType(TypeScope.elementOf(type)) != null;
  }

  /** Qt 5 crashes where a view gives a role to a required property whose type is a QML file. */
  private boolean crashesQt5(Member.Property property) {
    return property.modifiers().contains("required")
        && file.scope.objectType(property.type()) instanceof DeclaredType type
        && type.isProvided()
        && file.mayLoadOnQt5();
  }

  private int typeOffsetOf(Member.Property property) {
    return text.lastIndexOf(property.type(), property.offset() - property.type().length());
  }

  private static String resultOf(Member member) {
    return member instanceof Member.Method method ? method.function().resultType() : "";
  }

  private void editDeclared(DeclaredType object, Member member) {
    Optional<Annotation> cpp = Annotation.cpp(member.annotations(), file, new Diagnostics());
    if (member instanceof Member.Property property) {
      editProperty(object.object(), property, cpp.map(found -> found.string("viewOf")).orElse(""));
    } else {
      editSignature(member);
    }
    if (member instanceof Member.Method && cpp.filter(found -> found.has("async")).isPresent()) {
      String body = "qmlMock_" + member.name();
      edits.put(
          member.offset(),
          new Edit(
              member.name().length(),
              "%s() { const given = arguments; return new Promise(resolve => resolve(%s(...given))) } function %2$s"
                  .formatted(member.name(), body)));
    }
  }

  private void editProperty(QmlObject object, Member.Property property, String model) {
    String type = property.type();
    boolean holdsObject =
        object.members(Member.Objects.class).stream()
            .anyMatch(value -> value.name().equals(property.name()));
    boolean hasValue = holdsObject || object.script(property.name()) != null;
    boolean isList = !TypeScope.elementOf(type).equals(type);
    DeclaredType struct = file.scope.valueType(TypeScope.elementOf(type));
    if (!holdsObject || (struct != null && !isList)) {
      retype(type, typeOffsetOf(property));
    }
    String value = struct == null ? model : isList ? "[]" : struct.name() + " { }";
    if (!hasValue && !value.isEmpty() && !property.modifiers().contains("required")) {
      edits.put(property.offset() + property.name().length(), new Edit(0, ": " + value));
    }
    if (property.modifiers().contains("readonly")
        && file.isDeclaration()
        && !property.isAlias()
        && (!hasValue || assigned.contains(property.name()))) {
      edits.put(
          text.lastIndexOf("readonly", property.offset() - 1), new Edit("readonly".length(), ""));
    }
  }

  /**
   * Qt 5 does not parse {@code var} in the signature of a function. Qt 6 takes a function with some
   * types and no result for one without a result, so such a function loses all its types.
   */
  private void editSignature(Member member) {
    boolean isFunction = member instanceof Member.Method;
    String result = resultOf(member);
    boolean isUntyped = isVar(result);
    int end = member.offset();
    for (Script.Variable parameter : member.parameters()) {
      String type = parameter.type();
      end = parameter.offset() + parameter.name().length();
      Matcher after =
          Pattern.compile("\\s*:\\s*" + Pattern.quote(type))
              .matcher(text)
              .region(end, text.length());
      if (type.isEmpty()) {
        continue;
      }
      if (!after.lookingAt()) {
        retype(type, text.lastIndexOf(type, parameter.offset() - 1));
      } else if (isUntyped || !parameter.values().isEmpty() || (isFunction && isVar(type))) {
        edits.put(after.start(), new Edit(after.group().length(), ""));
      } else {
        retype(type, after.end() - type.length());
      }
    }
    Matcher written = Pattern.compile("\\)(\\s*:\\s*" + Pattern.quote(result) + ")").matcher(text);
    if (result.isEmpty() || !written.find(end)) {
      return;
    }
    if (isUntyped || result.equals("void")) {
      edits.put(written.start(1), new Edit(written.group(1).length(), ""));
    } else {
      retype(result, written.end() - result.length());
    }
  }

  private boolean isVar(String type) {
    return standIn(type).orElse(type).equals("var");
  }

  /**
   * Qt 5 loads every singleton of a module with a file that imports it, and crashes if one of them
   * needs that file. The file's own directory has the same types.
   */
  private void removeOwnImport() {
    SourceModule module = file.module().orElseThrow();
    boolean namesSingleton =
        file.objects().stream()
            .flatMap(object -> new Summaries().of(object).stream())
            .anyMatch(
                reference ->
                    file.scope.objectType(reference.name()) instanceof DeclaredType type
                        && type.unit().isSingleton());
    Matcher statement =
        Pattern.compile(
                "(?m)^[ \t]*import[ \t]+"
                    + Pattern.quote(module.uri())
                    + "([ \t]+[\\d.]+)?[ \t;]*(?=//|$)")
            .matcher(text);
    if (!namesSingleton && statement.find()) {
      edits.put(statement.start(), new Edit(statement.group().length(), ""));
    }
  }

  private void retype(String type, int start) {
    standIn(type)
        .filter(found -> start >= 0)
        .ifPresent(found -> edits.put(start, new Edit(type.length(), found)));
  }

  /** Qt refuses an enum as the type of a property, and warns of one on a parameter. */
  private Optional<String> standIn(String type) {
    if (Enums.named(type, file).isPresent()) {
      return Optional.of("int");
    } else if (isValue(type)) {
      return Optional.of("var"); // which takes an object literal too
    } else if (BasicType.named(type) == BasicType.INT64) {
      return Optional.of("real");
    }
    boolean isList = type.startsWith("list<");
    return isOtherInCircle(isList ? type.substring("list<".length(), type.length() - 1) : type)
        ? Optional.of(isList ? "list<QtObject>" : "QtObject")
        : Optional.empty();
  }

  private boolean isOtherInCircle(String name) {
    return circular.contains(name) && !name.equals(file.root().name());
  }
}
