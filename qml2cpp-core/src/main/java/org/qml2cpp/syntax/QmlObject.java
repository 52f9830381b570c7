package org.qml2cpp.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object declaration, or an annotation, which has the same form. Two are equal only if they are
 * the same one. A group such as {@code font { bold: true }} is no object: it reads as {@code
 * font.bold: true}.
 */
public final class QmlObject {
  private final int offset;
  private final String typeName;
  private final List<QmlObject> annotations;
  private final List<Member> members;
  private final String actsOn;

  QmlObject(int offset, String typeName, List<QmlObject> annotations, List<Member> members) {
    this(offset, typeName, annotations, members, "");
  }

  QmlObject(
      int offset,
      String typeName,
      List<QmlObject> annotations,
      List<Member> members,
      String actsOn) {
    this.actsOn = actsOn;
    this.offset = offset;
    this.typeName = typeName;
    this.annotations = List.copyOf(annotations);
    this.members = List.copyOf(members);
  }

  /** The same as it stands in {@code Binding on x}. */
  QmlObject on(String property) {
    return new QmlObject(offset, typeName, annotations, members, property);
  }

  /** The parent's property that it acts on, or an empty string. */
  public String actsOn() {
    return actsOn;
  }

  public int offset() {
    return offset;
  }

  public String typeName() {
    return typeName;
  }

  public List<QmlObject> annotations() {
    return annotations;
  }

  public List<Member> members() {
    return members;
  }

  /** The members of one kind, in source order. */
  public <T extends Member> List<T> members(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Member member : members) {
      if (kind.isInstance(member)) {
        found.add(kind.cast(member));
      }
    }
    return found;
  }

  /** The script that is bound to a property. */
  public @Nullable Script script(String property) {
    for (Member member : members) {
      if (member instanceof Member.Binding binding && binding.name().equals(property)) {
        return binding.script();
      }
    }
    return null;
  }

  /** The string literal that is bound to a property, or an empty string. */
  public String string(String property) {
    return script(property) instanceof Script.Literal literal && literal.isString()
        ? literal.text()
        : "";
  }

  /** The object's id, or an empty string. */
  public String id() {
    return script("id") instanceof Script.Name name ? name.text() : string("id");
  }

  /** The objects declared directly inside, whichever property they are bound to. */
  public List<QmlObject> children() {
    List<QmlObject> children = new ArrayList<>();
    for (Member member : members) {
      if (member instanceof Member.Objects binding) {
        children.addAll(binding.objects());
      }
    }
    return children;
  }

  /**
   * Every type name in this declaration: its own, and those of its members and their parameters.
   */
  public List<String> typeNames() {
    List<String> names = new ArrayList<>();
    for (TypeUse use : typeUses()) {
      names.add(use.name());
    }
    return names;
  }

  /** A type name, at the object or the member that has it. */
  public record TypeUse(String name, int offset) {}

  /** The same names, with their places. */
  public List<TypeUse> typeUses() {
    List<TypeUse> uses = new ArrayList<>(List.of(new TypeUse(typeName, offset)));
    for (Member member : members) {
      if (member instanceof Member.Property property && !property.isAlias()) {
        uses.add(new TypeUse(property.type(), member.offset()));
      } else if (member instanceof Member.Method method) {
        uses.add(new TypeUse(method.function().resultType(), member.offset()));
      }
      for (Script.Variable parameter : member.parameters()) {
        uses.add(new TypeUse(parameter.type(), member.offset()));
      }
    }
    return uses;
  }

  /** Whether it or one of its members has an annotation. */
  public boolean hasAnnotations() {
    for (Member member : members) {
      if (!member.annotations().isEmpty()) {
        return true;
      }
    }
    return !annotations.isEmpty();
  }
}
