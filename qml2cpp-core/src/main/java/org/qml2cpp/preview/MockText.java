package org.qml2cpp.preview;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qml2cpp.analysis.declared.Enums;
import org.qml2cpp.analysis.declared.TypeDeclaration;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/**
 * Makes a declaration loadable. It may say more than QML can: an enum as a property's type, a type
 * beside a default, a read-only property without a value, and types that name each other.
 */
final class MockText {
  private record Edit(int length, String replacement) {}

  private final QmlFile file;
  private final String text;
  private final Set<String> circular;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  private MockText(QmlFile file) {
    this.file = file;
    this.text = file.document().source().text();
    this.circular =
        TypeDeclaration.read(file, new Diagnostics()).circular().stream()
            .map(DataType.Declared::name)
            .collect(Collectors.toSet());
  }

  static String of(QmlFile declaration) {
    MockText mock = new MockText(declaration);
    declaration
        .objects()
        .forEach(object -> object.object().members().forEach(member -> mock.edit(object, member)));
    StringBuilder result = new StringBuilder(mock.text);
    mock.edits
        .descendingMap()
        .forEach((start, edit) -> result.replace(start, start + edit.length(), edit.replacement()));
    return result.toString();
  }

  private void edit(DeclaredType object, Member member) {
    if (member instanceof Member.Property property) {
      boolean holdsObject =
          object.object().members(Member.Objects.class).stream()
              .anyMatch(value -> value.name().equals(member.name()));
      if (!holdsObject) {
        retype(property.type(), text.lastIndexOf(property.type(), member.offset() - 1));
      }
      if (property.modifiers().contains("readonly")
          && !property.isAlias()
          && !holdsObject
          && object.object().script(member.name()) == null) {
        edits.put(
            text.lastIndexOf("readonly", member.offset() - 1), new Edit("readonly".length(), ""));
      }
    }
    int end = member.offset();
    for (Script.Variable parameter : member.parameters()) {
      end = parameter.offset() + parameter.name().length();
      Matcher after =
          Pattern.compile("\\s*:\\s*" + Pattern.quote(parameter.type()))
              .matcher(text)
              .region(end, text.length());
      if (parameter.type().isEmpty()) {
        continue;
      }
      if (!after.lookingAt()) {
        retype(parameter.type(), text.lastIndexOf(parameter.type(), parameter.offset() - 1));
      } else if (parameter.values().isEmpty()) {
        retype(parameter.type(), after.end() - parameter.type().length());
      } else {
        edits.put(after.start(), new Edit(after.group().length(), ""));
      }
    }
    if (member instanceof Member.Method method && !method.function().resultType().isEmpty()) {
      String type = method.function().resultType();
      Matcher result = Pattern.compile("\\)(\\s*:\\s*" + Pattern.quote(type) + ")").matcher(text);
      if (result.find(end) && (type.equals("void") || standIn(type).isPresent())) {
        edits.put(result.start(1), new Edit(result.group(1).length(), ""));
      }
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
