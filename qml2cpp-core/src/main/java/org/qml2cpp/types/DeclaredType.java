package org.qml2cpp.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;

/** The type of one object declaration: the type that it names, and the members that it adds. */
public final class DeclaredType extends ObjectType {
  private final QmlFile unit;
  private final QmlObject object;
  private final String name;
  private final @Nullable DeclaredType parent;
  private final String parentProperty;
  private final Map<String, Member> declarations = new LinkedHashMap<>();
  private final Map<String, Property> properties = new HashMap<>();
  private @Nullable ObjectType base;
  private boolean baseResolved;
  private boolean circular;

  /** Makes the type of an object; the root of a file or an inline component has no parent. */
  DeclaredType(
      QmlFile unit,
      QmlObject object,
      String name,
      @Nullable DeclaredType parent,
      String parentProperty) {
    this.unit = unit;
    this.object = object;
    this.name = name;
    this.parent = parent;
    this.parentProperty = parentProperty;
    for (Member member : object.members()) {
      if (member instanceof Member.Property
          || member instanceof Member.Signal
          || member instanceof Member.Method) {
        declarations.merge(
            member.name(),
            member,
            (first, second) ->
                isAlias(second) && first instanceof Member.Property ? second : first);
      }
    }
  }

  /** On Qt 5, which alone loads that, an alias wins over a property of its name. */
  private static boolean isAlias(Member member) {
    return member instanceof Member.Property property && property.isAlias();
  }

  public QmlFile unit() {
    return unit;
  }

  public QmlObject object() {
    return object;
  }

  /**
   * The object that this one is declared in; null for the root of a file or an inline component.
   */
  public @Nullable DeclaredType parent() {
    return parent;
  }

  /** The parent's property that this object is bound to; empty for the default one. */
  public String parentProperty() {
    return parentProperty;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public @Nullable ObjectType base() {
    if (!baseResolved) {
      Set<ObjectType> seen = new HashSet<>();
      ObjectType ancestor = namedType();
      while (ancestor instanceof DeclaredType declared
          && !declared.baseResolved
          && declared != this
          && seen.add(declared)) {
        ancestor = declared.namedType();
      }
      circular = ancestor == this;
      if (circular) {
        for (ObjectType member : seen) {
          ((DeclaredType) member).cutFromCycle();
        }
      }
      base = circular ? null : namedType();
      baseResolved = true;
    }
    return base;
  }

  private void cutFromCycle() {
    circular = true;
    baseResolved = true;
  }

  private @Nullable ObjectType namedType() {
    String chosen = this == unit.root() ? unit.declarationKey("base") : "";
    return chosen.isEmpty() ? unit.scope.objectType(object.typeName()) : unit.cppClass(chosen);
  }

  /** Whether it has no base because it would be its own. */
  public boolean isCircular() {
    return base() == null && circular;
  }

  /** Whether the engine makes this object later, from a Component that is written or implied. */
  public boolean isComponentBody() {
    if (parent == null) {
      return false;
    }
    if (parent.isComponent()) {
      return true;
    }
    if (inherits(COMPONENT)) {
      return false;
    }
    // An object's own default property is for the users of its type, not for its own children.
    ObjectType holder = parentProperty.isEmpty() ? parent.base() : parent;
    if (holder == null) {
      return false;
    }
    QmlType type =
        unit.scope.typeAt(
            holder, parentProperty.isEmpty() ? holder.defaultProperty() : parentProperty);
    if (type == null || type instanceof QmlType.Unresolved) {
      return parentProperty.equals("delegate")
          || parentProperty.endsWith("Delegate")
          || parentProperty.endsWith("Component");
    }
    return type instanceof QmlType.Instance instance && instance.type().inherits(COMPONENT);
  }

  /** Whether it adds a property, a signal or a method to its type. */
  public boolean declaresMembers() {
    return !declarations.isEmpty();
  }

  /** The declaration of one of its own properties, signals or methods. */
  public @Nullable Member declaration(String member) {
    return declarations.get(member);
  }

  @Override
  public List<Property> ownProperties() {
    List<Property> own = new ArrayList<>();
    for (String member : declarations.keySet()) {
      Property property = ownProperty(member);
      if (property != null) {
        own.add(property);
      }
    }
    return own;
  }

  @Override
  public List<Signature> ownSignals() {
    List<Signature> own = new ArrayList<>();
    for (Member member : declarations.values()) {
      if (member instanceof Member.Signal signal) {
        own.add(unit.scope.signature(signal.name(), signal.parameters(), "void"));
      }
    }
    return own;
  }

  @Override
  public List<Signature> ownMethods() {
    List<Signature> own = new ArrayList<>();
    for (Member member : declarations.values()) {
      if (member instanceof Member.Method method) {
        own.add(
            unit.scope.signature(
                method.name(), method.function().parameters(), method.function().resultType()));
      }
    }
    return own;
  }

  @Override
  @Nullable Property ownProperty(String member) {
    Property known = properties.get(member);
    if (known != null || !(declarations.get(member) instanceof Member.Property declared)) {
      return known;
    }
    boolean assignable = !declared.modifiers().contains("readonly");
    if (declared.isAlias()) {
      // An alias that leads back here finds this.
      properties.put(
          member,
          new Property(
              member,
              new QmlType.Unresolved(false, Code.CYCLE, "is an alias that leads in a circle"),
              assignable));
      Property target = aliasTarget(member, declared.aliasTarget());
      known =
          new Property(
              member, target.type(), assignable && target.assignable(), target.isNewlyAssignable());
    } else {
      known = new Property(member, unit.scope.type(declared.type()), assignable);
    }
    properties.put(member, known);
    return known;
  }

  private Property aliasTarget(String alias, List<String> path) {
    DeclaredType owner = unit.objectWithId(path.get(0), this);
    if (owner == null) {
      return unresolvedAlias("is an alias of '" + path.get(0) + "', which is no id here", null);
    }
    Property target = new Property(path.get(0), new QmlType.Instance(owner), false);
    for (String member : path.subList(1, path.size())) {
      if (target.type() instanceof QmlType.Unresolved unresolved
          && unresolved.code() == Code.CYCLE) {
        return target;
      }
      ObjectType members = unit.scope.membersOf(target.type());
      if (members == this && member.equals(alias)) {
        members = base(); // it hides the property that it stands for
      }
      Property next = members == null ? null : members.property(member);
      if (next == null) {
        boolean certain = members != null && members.isComplete();
        return unresolvedAlias(
            "is an alias of "
                + String.join(".", path)
                + (certain ? ", which does not exist" : ", whose type is unknown"),
            members == null ? null : members.missingBase());
      }
      // Writing part of a value writes the whole value back.
      boolean reachable = target.assignable() || target.type() instanceof QmlType.Instance;
      target =
          new Property(
              member, next.type(), next.assignable() && reachable, next.isNewlyAssignable());
    }
    return target;
  }

  private static Property unresolvedAlias(String reason, QmlType.@Nullable Missing missing) {
    return new Property(
        "", new QmlType.Unresolved(false, Code.UNRESOLVED_ALIAS, reason, missing), true);
  }

  @Override
  boolean ownsMember(String member) {
    return declarations.containsKey(member);
  }

  @Override
  boolean ownsFinalProperty(String member) {
    return declarations.get(member) instanceof Member.Property property
        && property.modifiers().contains("final");
  }

  @Override
  String ownDefaultProperty() {
    for (Member member : declarations.values()) {
      if (member instanceof Member.Property property && property.modifiers().contains("default")) {
        return property.name();
      }
    }
    return "";
  }

  /** Whether it is a plain {@code Component}, whose one child is its body. */
  public boolean isComponent() {
    return base() instanceof NativeType type && type.name().equals(COMPONENT);
  }
}
