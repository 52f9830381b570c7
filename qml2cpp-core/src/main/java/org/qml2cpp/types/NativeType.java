package org.qml2cpp.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.headers.syntax.NativeClass;

/** A class known from its description alone. */
public final class NativeType extends ObjectType {
  private final ClassFacts facts;
  private final Function<String, @Nullable NativeType> classes;
  private final Map<String, ClassFacts.Fact> members = new HashMap<>();
  private final Set<String> onlyInNewerQt = new HashSet<>();
  private final Map<String, Property> properties = new HashMap<>();
  private final @Nullable ExistingClass existing;
  private @Nullable NativeType base;
  private @Nullable List<Signature> signals;
  private boolean baseResolved;

  /** Makes a type that finds the classes it mentions through the given function. */
  NativeType(ClassFacts facts, Function<String, @Nullable NativeType> classes) {
    this(facts, classes, null);
  }

  NativeType(
      ClassFacts facts,
      Function<String, @Nullable NativeType> classes,
      @Nullable ExistingClass existing) {
    this.existing = existing;
    this.facts = facts;
    this.classes = classes;
    for (ClassFacts.Fact member : facts.members()) {
      boolean isFirst = members.putIfAbsent(member.name(), member) == null;
      if (!member.isNew()) {
        onlyInNewerQt.remove(member.name());
      } else if (isFirst) {
        onlyInNewerQt.add(member.name());
      }
    }
  }

  @Override
  public String name() {
    return facts.name();
  }

  /** Its module and name in QML, such as {@code QtQuick/Image}; empty if QML cannot name it. */
  public String exportedAs() {
    return facts.exportedAs();
  }

  @Override
  public @Nullable NativeType base() {
    if (!baseResolved) {
      Set<String> seen = new HashSet<>(); // a description may be damaged, and circular
      NativeType ancestor = this;
      while (ancestor != null && seen.add(ancestor.name())) {
        ancestor = classes.apply(ancestor.facts.base());
      }
      base = ancestor == null ? classes.apply(facts.base()) : null;
      baseResolved = true;
    }
    return base;
  }

  @Override
  public boolean isComplete() {
    NativeClass source = existing == null ? null : existing.source;
    if (source != null && !source.unknownPart().isEmpty()) {
      return false;
    }
    return name().equals("QObject")
        || (source != null && facts.base().isEmpty())
        || super.isComplete();
  }

  @Override
  public List<Property> ownProperties() {
    List<Property> own = new ArrayList<>();
    for (ClassFacts.Fact member : facts.members()) {
      Property property =
          member.equals(members.get(member.name())) ? ownProperty(member.name()) : null;
      if (property != null) {
        own.add(property);
      }
    }
    return own;
  }

  @Override
  public List<Signature> ownSignals() {
    if (signals == null) {
      signals = signatures(ClassFacts.Kind.SIGNAL);
    }
    return signals;
  }

  @Override
  public List<Signature> ownMethods() {
    return signatures(ClassFacts.Kind.METHOD);
  }

  @Override
  @Nullable Property ownProperty(String name) {
    ClassFacts.Fact fact = members.get(name);
    if (fact == null
        || fact.kind() == ClassFacts.Kind.SIGNAL
        || fact.kind() == ClassFacts.Kind.METHOD) {
      return null;
    }
    Property property = properties.get(name);
    if (property == null) {
      property =
          new Property(
              name,
              typeOf(fact.type()),
              fact.kind() == ClassFacts.Kind.WRITABLE,
              fact.isNew() && ownsMemberInEveryQt(name));
      properties.put(name, property);
    }
    return property;
  }

  @Override
  boolean ownsMemberInEveryQt(String name) {
    return members.containsKey(name) && !onlyInNewerQt.contains(name);
  }

  @Override
  boolean ownsFinalProperty(String name) {
    ClassFacts.Fact fact = members.get(name);
    return fact != null && fact.isFinal();
  }

  /** The class that its description names for its attached properties, if that is known. */
  public @Nullable NativeType ownAttachedType() {
    return facts.attached().isEmpty() ? null : classes.apply(facts.attached());
  }

  @Override
  boolean ownsMember(String name) {
    return members.containsKey(name);
  }

  @Override
  String ownDefaultProperty() {
    return facts.defaultProperty();
  }

  private List<Signature> signatures(ClassFacts.Kind kind) {
    List<Signature> signatures = new ArrayList<>();
    for (ClassFacts.Fact fact : facts.members()) {
      if (fact.kind() == kind) {
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < fact.parameters().size(); i += 2) {
          parameters.add(
              new Signature.Parameter(
                  fact.parameters().get(i), typeOf(fact.parameters().get(i + 1))));
        }
        signatures.add(new Signature(fact.name(), parameters, typeOf(fact.type())));
      }
    }
    return signatures;
  }

  private QmlType typeOf(String text) {
    if (text.endsWith("[]")) {
      return new QmlType.Sequence(typeOf(text.substring(0, text.length() - 2)));
    }
    BasicType basic = BasicType.named(text);
    if (basic != null) {
      return basic;
    }
    boolean object = text.endsWith("*");
    String name = object ? text.substring(0, text.length() - 1) : text;
    NativeType type = classes.apply(name);
    if (type == null) {
      return new QmlType.Unresolved(
          object, Code.UNKNOWN_TYPE, "has the C++ type " + name + ", which no module describes");
    }
    return object ? new QmlType.Instance(type) : new QmlType.Opaque(type);
  }

  /** Null unless it is a class of the project's own C++. */
  public @Nullable ExistingClass existing() {
    return existing;
  }

  @Override
  public String label() {
    return existing == null ? name() : existing.label;
  }
}
