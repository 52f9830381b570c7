package org.qml2cpp.syntax;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A file without what only decides how it looks. These two have the same outline:
 *
 * <pre>
 * Item { property int page; Text { text: "One" } }
 * Item { property int page; width: parent.width / 2; Rectangle { color: "red" } }
 * </pre>
 *
 * It goes by the syntax alone, and keeps whatever it is unsure of.
 */
public final class Outline {
  /** The properties whose literals analysis reads. */
  private static final Set<String> TELLING =
      words(
          "id objectName source model role textRole valueRole section.property property properties roleValue roleName display");

  private static final Set<String> PLACES =
      words(
          "parent x y z width height implicitWidth implicitHeight left right top bottom baseline horizontalCenter verticalCenter undefined");
  private static final Set<String> TRANSLATORS = words("qsTr qsTrId qsTranslate");

  private final StringBuilder text = new StringBuilder();
  private final Set<String> ids = new HashSet<>();
  private final Set<String> ownNames;

  private Outline(Set<String> ownNames) {
    this.ownNames = ownNames;
  }

  /** Takes the names of the project's own types, since all others can only be looked at. */
  public static String of(Document document, Set<String> ownTypes) {
    if (document.declaration() != null) { // its literals and comments are in the C++ too
      return document.source().text();
    }
    List<String> qualifiers =
        document.imports().stream()
            .filter(Document.Import::quoted)
            .map(Document.Import::qualifier)
            .toList();
    Set<String> ownNames = qualifiers.isEmpty() ? ownTypes : new HashSet<>(ownTypes);
    qualifiers.forEach(ownNames::add);
    Outline outline = new Outline(ownNames);
    document.pragmas().forEach(outline::put);
    document
        .imports()
        .forEach(each -> outline.put(each.target(), each.version(), each.qualifier()));
    new TreeMap<>(document.casts()).values().forEach(outline::put);
    outline.collectIds(document.root());
    outline.object(document.root(), true);
    return outline.text.toString();
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", 0));
  }

  private void collectIds(QmlObject object) {
    ids.add(object.id());
    object.children().forEach(this::collectIds);
    object.members(Member.Component.class).forEach(component -> collectIds(component.root()));
  }

  private void put(String... words) {
    for (String word : words) {
      text.append(word).append(' ');
    }
  }

  /** Leaves out an object of which nothing is left, unless it must stay. */
  private void object(QmlObject object, boolean stays) {
    int start = text.length();
    boolean isOwn = Arrays.stream(object.typeName().split("\\.", 0)).anyMatch(ownNames::contains);
    put(object.typeName(), object.actsOn(), "{");
    int body = text.length();
    object.annotations().forEach(this::annotation);
    Set<String> declared = new HashSet<>();
    for (Member member : object.members()) {
      member.annotations().forEach(this::annotation);
      if (member instanceof Member.Binding binding) {
        binding(binding, isOwn || declared.contains(binding.name()));
      } else if (member instanceof Member.Objects objects) {
        int before = text.length();
        put(objects.name());
        int inside = text.length();
        objects
            .objects()
            .forEach(
                child ->
                    object(
                        child,
                        (isOwn && !objects.name().isEmpty()) || declared.contains(objects.name())));
        text.setLength(text.length() == inside ? before : text.length());
      } else {
        declared.add(member.name());
        declaration(member);
      }
    }
    if (text.length() == body && !stays && !isOwn) {
      text.setLength(start);
    } else {
      put("}");
    }
  }

  private void annotation(QmlObject annotation) {
    put("@", annotation.typeName());
    for (Member.Binding field : annotation.members(Member.Binding.class)) {
      put(field.name());
      script(field.script());
    }
  }

  private void binding(Member.Binding binding, boolean isOfProject) {
    if (TELLING.contains(binding.name()) || !isLooks(binding.script())) {
      put(binding.name());
      script(binding.script());
    } else if (isOfProject) {
      put(
          binding.name(),
          binding.script() instanceof Script.Literal literal ? literal.kind().name() : "");
    }
  }

  private void declaration(Member member) {
    put(member.getClass().getSimpleName(), member.name());
    if (member instanceof Member.Property property) {
      put(
          property.type(),
          new TreeSet<>(property.modifiers()).toString(),
          property.aliasTarget().toString());
    } else if (member instanceof Member.Method method) {
      script(method.function());
    } else if (member instanceof Member.Enumeration enumeration) {
      enumeration.keys().forEach(key -> put(key.name(), Long.toString((long) key.value())));
    } else if (member instanceof Member.Component component) {
      object(component.root(), true);
    } else {
      member.parameters().forEach(this::variable);
    }
  }

  /**
   * Whether it is made of literals, places, and the constants of types that are not the project's.
   */
  private boolean isLooks(Script script) {
    if (script instanceof Script.Literal literal) {
      return !literal.text().endsWith(".qml");
    } else if (script instanceof Script.Name name) {
      return PLACES.contains(name.text()) || ids.contains(name.text());
    } else if (script instanceof Script.Chain chain && chain.head() instanceof Script.Name head) {
      boolean isLibrary =
          TRANSLATORS.contains(head.text())
              || (Character.isUpperCase(head.text().charAt(0)) && !ownNames.contains(head.text()));
      return (isLibrary || isLooks(head))
          && chain.steps().stream()
              .allMatch(
                  step ->
                      step instanceof Script.Access access
                          ? (isLibrary
                              ? !ownNames.contains(access.name()) && !access.name().equals("view")
                              : PLACES.contains(access.name()))
                          : isLibrary
                              && step instanceof Script.Call call
                              && call.arguments().stream().allMatch(this::isLooks));
    }
    return (script instanceof Script.Operation
            || script instanceof Script.Conditional
            || script instanceof Script.ArrayLiteral)
        && partsOf(script).stream().allMatch(this::isLooks);
  }

  private void script(Script script) {
    put(script.getClass().getSimpleName(), "(");
    if (script instanceof Script.Name name) {
      put(name.text());
    } else if (script instanceof Script.Literal literal) {
      put(literal.kind().name(), literal.isString() ? literal.text() : "");
    } else if (script instanceof Script.Operation operation) {
      operation.operators().forEach(this::put);
    } else if (script instanceof Script.Assignment assignment) {
      put(assignment.operator());
    } else if (script instanceof Script.ObjectLiteral object) {
      object.entries().forEach(entry -> put(entry.key()));
    } else if (script instanceof Script.Declaration declaration) {
      declaration.variables().forEach(this::variable);
    } else if (script instanceof Script.Function function) {
      put(function.name(), function.resultType());
      function.parameters().forEach(this::variable);
    } else if (script instanceof Script.Chain chain) {
      script(chain.head());
      chain.steps().forEach(this::step);
    }
    for (Script part : partsOf(script)) {
      script(part);
    }
    put(")");
  }

  private void step(Script.Step step) {
    put(step instanceof Script.Access access ? access.name() : step.getClass().getSimpleName());
    if (step instanceof Script.Index index) {
      script(index.index());
    } else if (step instanceof Script.Call call) {
      call.arguments().forEach(this::script);
    }
  }

  private void variable(Script.Variable variable) {
    put(variable.type(), variable.names().toString(), variable.paths().toString());
    variable.values().forEach(this::script);
  }

  private static List<Script> partsOf(Script script) {
    if (script instanceof Script.Operation operation) {
      return operation.operands();
    } else if (script instanceof Script.Assignment assignment) {
      return List.of(assignment.target(), assignment.value());
    } else if (script instanceof Script.Conditional choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (script instanceof Script.ArrayLiteral array) {
      return array.elements();
    } else if (script instanceof Script.ObjectLiteral object) {
      return object.entries().stream().map(Script.Entry::value).toList();
    } else if (script instanceof Script.Function function) {
      return List.of(function.body());
    } else if (script instanceof Script.Return result) {
      return List.of(result.value());
    } else if (script instanceof Script.Condition condition) {
      return List.of(condition.value());
    } else if (script instanceof Script.Consumed consumed) {
      return List.of(consumed.value());
    } else if (script instanceof Script.Elements elements) {
      return List.of(elements.value());
    }
    return script instanceof Script.Block block ? block.parts() : List.of();
  }
}
