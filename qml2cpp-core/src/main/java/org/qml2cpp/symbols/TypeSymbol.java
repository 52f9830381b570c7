package org.qml2cpp.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.types.DeclaredType;

/**
 * Anything that has members: a class, the name of a class, an enum, a row of a model, or the root
 * context. A pointer to a class may hold a subclass, so a lookup searches those too.
 */
public final class TypeSymbol {
  /** Who declares a type. */
  public enum Origin {
    /** Qt, a library or JavaScript. */
    QT,
    QML,
    /** A file with {@code @CppType}. */
    DECLARED,
    /** The project's own C++. */
    CPP,
    /** A wrapper's backend or model. */
    INFERRED
  }

  /** What a script holds when it holds such a thing. */
  public enum Kind {
    OBJECT,
    GADGET,
    /** What an asynchronous function gives. */
    PROMISE,
    /** A map or a JSON object whose keys the C++ lists. */
    MAP,
    TYPE_NAME,
    ENUM,
    ROW,
    VALUE,
    CONTEXT,
    PARAMETERS
  }

  /** Whether QML can make an object of a class. */
  public enum Creation {
    BY_QML,
    SINGLETON,
    UNCREATABLE
  }

  /** A chain of bases is cut here, so that a circular one ends. */
  private static final int MAX_BASES = 200;

  private static final Pattern CORE =
      Pattern.compile(
          "(QML|QtCore|QtTest|QtQml(\\.Models)?|Qt\\.labs\\.\\w+|QtQuick(\\.(Controls|Templates|Layouts|Window|Shapes)(\\.\\w+)?)?)[.\\d]*/.*");

  public final String label;
  public final Kind kind;
  public final Origin origin;

  /** Where the project declares it. */
  public final Optional<Position> position;

  /** The object, if QML declares it. */
  public final Optional<DeclaredType> declaration;

  private final BiConsumer<TypeSymbol, Definition> definer;
  private final Map<String, Lookup> lookups = new HashMap<>();
  private Supplier<List<TypeSymbol>> moreHeirs = List::of;
  private TypeSymbol whole = this;
  private boolean isPartOfDeclaration;
  private @Nullable Definition definition;
  private @Nullable List<TypeSymbol> chain;
  private @Nullable Definition ofHeirs;
  private @Nullable TypeSymbol name;
  private @Nullable Supplier<Optional<TypeSymbol>> row;

  TypeSymbol(
      String label,
      Kind kind,
      Origin origin,
      Optional<Position> position,
      Optional<DeclaredType> declaration,
      BiConsumer<TypeSymbol, Definition> definer) {
    this.label = label;
    this.kind = kind;
    this.origin = origin;
    this.position = position;
    this.declaration = declaration;
    this.definer = definer;
  }

  TypeSymbol(String label, Kind kind, Origin origin, BiConsumer<TypeSymbol, Definition> definer) {
    this(label, kind, origin, Optional.empty(), Optional.empty(), definer);
  }

  /** Another side of this type, such as its rows. */
  TypeSymbol side(
      String otherLabel, Kind otherKind, BiConsumer<TypeSymbol, Definition> otherDefiner) {
    TypeSymbol side =
        new TypeSymbol(otherLabel, otherKind, origin, position, Optional.empty(), otherDefiner);
    side.whole = whole;
    return side;
  }

  /** Makes the uses of a hand-written class count as those of a declared type. */
  void markAsPartOfDeclaration() {
    isPartOfDeclaration = true;
  }

  /**
   * Whether it is a declared type or a class that a declaration names, extends one of those, or is
   * another side of such a type.
   */
  public boolean isDeclared() {
    return whole.withBases().stream()
        .anyMatch(type -> type.origin == Origin.DECLARED || type.isPartOfDeclaration);
  }

  /** Adds to the subclasses that its definition knows. */
  void addHeirs(Supplier<List<TypeSymbol>> more) {
    moreHeirs = more;
  }

  Definition definition() {
    if (definition == null) {
      definition = new Definition();
      definer.accept(this, definition);
    }
    return definition;
  }

  /** Whether the project's C++ implements it, whoever wrote that. */
  public boolean isOfCpp() {
    return origin != Origin.QT && origin != Origin.QML;
  }

  /** This type, and then its base classes. */
  public List<TypeSymbol> withBases() {
    if (chain == null) {
      List<TypeSymbol> all = new ArrayList<>();
      for (TypeSymbol type = this;
          type != null && all.size() < MAX_BASES && !all.contains(type);
          type = type.definition().base) {
        all.add(type);
      }
      chain = List.copyOf(all);
    }
    return chain;
  }

  /** The nearest class of the project's C++ that it is or extends. */
  public Optional<TypeSymbol> cppClass() {
    for (TypeSymbol type : withBases()) {
      if (type.isOfCpp()) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  public Creation creation() {
    return definition().creation;
  }

  /** Its declaration, if it is a class of the project's C++. */
  public Optional<NativeClass> source() {
    return Optional.ofNullable(definition().source);
  }

  /** Whether it declares a method that QML cannot call, since a property has the same name. */
  public boolean hidesMethod(String member) {
    return definition().hiddenMethods.contains(member);
  }

  /** Its name as QML writes it, which for one of Qt's is not that of its class. */
  public String qmlName() {
    String exported = whole.definition().exportedAs;
    return exported.isEmpty() ? label : exported.substring(exported.lastIndexOf('/') + 1);
  }

  /** Whether the project declares every enum that it has. Those of Qt's types are not known. */
  public boolean hasOnlyOwnEnums() {
    return whole.withBases().stream()
        .allMatch(
            type ->
                type.origin != Origin.QT
                    || type.kind == Kind.VALUE
                    || type.label.equals("QObject"));
  }

  /** Whether it is the name of a class that is no singleton, and whose objects have a member. */
  public boolean isNameOfClassWith(String member) {
    return kind == Kind.TYPE_NAME && standsFor().isEmpty() && !whole.inherited(member).isEmpty();
  }

  /**
   * Whether a file selector or a style may put another file in the place of it, or of one of its
   * bases.
   */
  public boolean hasStandIns() {
    return whole.withBases().stream().anyMatch(type -> type.definition().hasStandIns);
  }

  /**
   * Whether all that it has from Qt is of Qt QML or Qt Quick, which the index describes up to the
   * newest version.
   */
  public boolean hasOnlyCoreBases() {
    return whole.withBases().stream()
        .map(type -> type.definition().exportedAs)
        .filter(name -> !name.isEmpty())
        .limit(1)
        .allMatch(name -> CORE.matcher(name).matches());
  }

  /** Whether it is a declared value type, of whose fields an object literal may give some. */
  public boolean isValueType() {
    return kind == Kind.GADGET && origin == Origin.DECLARED;
  }

  /** For a value type, the same one where its fields can be written. */
  public TypeSymbol whole() {
    return whole;
  }

  /** For a promise, the type that {@code then} gives to its callback. */
  public Optional<TypeRef> settlesWith() {
    return kind == Kind.PROMISE ? Optional.ofNullable(definition().settlesWith) : Optional.empty();
  }

  /** Whether it is a model, a view or a row that QML cannot change. */
  public boolean refusesEdits() {
    return definition().refusesEdits;
  }

  public boolean isCreatable() {
    return creation() == Creation.BY_QML || definition().isCreatable;
  }

  /** The properties that whoever makes an object must set. */
  public List<String> requiredProperties() {
    return withBases().stream().flatMap(type -> type.definition().required.stream()).toList();
  }

  /** What the type's name gives a script: its enums, and its singleton or attached object. */
  public TypeSymbol name() {
    if (name == null) {
      name = TypeNames.of(this);
    }
    return name;
  }

  /** For the name of a type, the singleton or the attached object that answers for it. */
  public Optional<TypeSymbol> standsFor() {
    return Optional.ofNullable(definition().standsFor);
  }

  /** The type of its rows, if it may be a model of the project's C++. */
  public Optional<TypeSymbol> row() {
    if (row == null) {
      Optional<TypeSymbol> found =
          cppClass().flatMap(type -> type == this ? definition().row.get() : type.row());
      row = () -> found;
    }
    return row.get();
  }

  public Lookup find(String member) {
    Lookup lookup = lookups.get(member);
    if (lookup == null) {
      lookup = search(member);
      lookups.put(member, lookup);
    }
    return lookup;
  }

  /** The signal that a handler such as {@code onMoved} means, given as "moved". */
  public Lookup findSignal(String signal) {
    return SignalLookup.find(this, signal);
  }

  /** The declarations of a name in this type and its bases, without those of subclasses. */
  public List<MemberSymbol> inherited(String member) {
    List<MemberSymbol> found = List.of();
    for (TypeSymbol type : withBases()) {
      List<MemberSymbol> own = type.definition().members.get(member);
      if (own != null) {
        found = found.isEmpty() ? own : joined(found, own);
        // A method of a C++ class overloads those of its bases. Anything else hides them.
        if (!(own.get(0) instanceof MemberSymbol.Method) || type.origin == Origin.QML) {
          break;
        }
      }
    }
    // The name of a handler gives its signal too, as in onOpened.connect(f).
    String signal =
        found.isEmpty() && member.startsWith("on") ? ScriptScanner.signalOf(member) : "";
    return signal.isEmpty() ? found : SignalLookup.signalsIn(new Lookup.Found(inherited(signal)));
  }

  private Lookup search(String member) {
    List<MemberSymbol> found =
        joined(inherited(member), ofHeirs().members.getOrDefault(member, List.of()));
    if (!found.isEmpty()) {
      return new Lookup.Found(found);
    }
    Lookup behind = standsFor().map(object -> object.find(member)).orElse(Lookup.ABSENT);
    if (behind instanceof Lookup.Found) {
      return behind;
    }
    Optional<Gap> gap = gapFor(member);
    if (gap.isPresent()) {
      return new Lookup.Unknown(gap.get());
    }
    // A method that the user's class has left over from a declaration is no reason: the QML
    // declares members.
    for (TypeSymbol type : withBases()) {
      Lookup.Obstacle obstacle =
          type.definition()
              .hidden
              .getOrDefault(
                  member, origin == Origin.DECLARED ? null : ofHeirs().hidden.get(member));
      if (obstacle != null) {
        return new Lookup.Absent(Optional.of(obstacle));
      }
    }
    return behind;
  }

  /** Why a name like this one may be there unseen. Without a gap, a misspelling is found. */
  public Optional<Gap> gapFor(String member) {
    // An object that is known only by one of Qt's classes may be of any subclass.
    Gap gap = origin == Origin.QT && kind != Kind.VALUE ? Gap.NOT_CPP : ofHeirs().gap;
    for (TypeSymbol type : withBases()) {
      Definition own = type.definition();
      gap = own.gap == null ? gap : Gap.worse(gap, own.gap);
    }
    Gap enums = definition().enumGap;
    if (kind == Kind.TYPE_NAME
        && enums != null
        && !member.isEmpty()
        && Character.isUpperCase(member.charAt(0))) {
      gap = Gap.worse(gap, enums);
    }
    Gap behind = standsFor().flatMap(object -> object.gapFor(member)).orElse(null);
    return Optional.ofNullable(behind == null ? gap : Gap.worse(gap, behind));
  }

  /** The members that a wrong name may have been meant for. */
  public List<MemberSymbol> members() {
    List<MemberSymbol> all = new ArrayList<>();
    withBases().forEach(type -> type.definition().members.values().forEach(all::addAll));
    standsFor().ifPresent(object -> all.addAll(object.members()));
    return all;
  }

  /** False only if no object can be of both types. */
  public boolean mayBe(TypeSymbol other) {
    return extendsOrIsOpen(other) || other.extendsOrIsOpen(this);
  }

  /** Qt's classes are described once for each major version, so this goes by their names. */
  private boolean extendsOrIsOpen(TypeSymbol other) {
    boolean isGeneratedBase =
        other.label.equals("QObject")
            || (other.label.matches("QAbstract\\w+Model") && row().isPresent());
    return isGeneratedBase
        || withBases().stream()
            .anyMatch(type -> type.label.equals(other.label) || type.definition().gap != null);
  }

  private Definition ofHeirs() {
    if (ofHeirs == null) {
      ofHeirs = new Definition();
      List<TypeSymbol> heirs = new ArrayList<>(definition().heirs.get());
      heirs.addAll(moreHeirs.get());
      for (TypeSymbol heir : heirs) {
        Definition own = heir.definition();
        for (List<MemberSymbol> members : own.members.values()) {
          members.forEach(ofHeirs::add);
        }
        ofHeirs.hidden.putAll(own.hidden);
        ofHeirs.gap = ofHeirs.gap == null ? own.gap : ofHeirs.gap;
      }
    }
    return ofHeirs;
  }

  private static List<MemberSymbol> joined(List<MemberSymbol> first, List<MemberSymbol> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<MemberSymbol> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  @Override
  public String toString() {
    return label;
  }
}
