package org.qml2cpp.analysis.solve;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.symbols.GlobalObjects;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QtKeys;

/**
 * Decides whether a member is absent from a receiver that is not of the project's C++: an object of
 * the QML's or of Qt's, a global object, a text or an array.
 *
 * <p>Only the project's own types are known whole. A newer Qt may have more members, and a property
 * of one of Qt's types may hold any subtype. So there a name is absent only if nothing has it
 * anywhere, and it is a slip of one that the receiver has.
 */
final class PlainMembers {
  /**
   * A value with more sources is more likely the result of merging unrelated calls than a real one.
   */
  private static final int MAX_RECEIVERS = 3;

  private final Symbols symbols;
  private final Host host;
  private final GlobalObjects globals;
  private final QtKeys qtKeys = new QtKeys();
  private final Predicate<String> isDeclared;

  /** Takes a test for whether the project's QML or scripts give a name to anything. */
  PlainMembers(Symbols symbols, Host host, Predicate<String> isDeclared) {
    this.symbols = symbols;
    this.host = host;
    this.globals = new GlobalObjects(host.cpp());
    this.isDeclared = isDeclared;
  }

  /** What lacks the member of a site; nothing if the receiver has it, or may have it. */
  Optional<ResolvedUse.Lack> lackOf(
      Site site, Site.Receivers receivers, List<Candidate> candidates) {
    if (site.name().contains(".")) { // the key of a map may name a member of a group
      return Optional.empty();
    }
    boolean isAbsent = !candidates.isEmpty();
    for (Candidate candidate : candidates) {
      if (candidate.lookup() instanceof Lookup.Found) {
        return Optional.empty();
      }
      isAbsent &= candidate.lookup() instanceof Lookup.Absent;
    }
    List<Value> values = receivers.values().values();
    if (isAbsent) {
      Optional<ResolvedUse.Lack> own = ofOwnTypes(site, receivers, candidates);
      if (own.isPresent()) {
        return own;
      }
    }
    if (isDeclared.test(site.name()) || Globals.isValueMethod(site.name())) {
      return Optional.empty();
    } else if (values.size() == 1
        && values.get(0) instanceof Value.Global global
        && !global.path().isEmpty()) {
      return ofGlobal(site, global.path());
    } else if (values.size() == 1
        && values.get(0) instanceof Value.Of type
        && type.type().kind == TypeSymbol.Kind.TYPE_NAME
        && Character.isUpperCase(site.name().charAt(0))) {
      return ofKey(site.name(), type.type());
    }
    return typeOf(receivers).flatMap(type -> ofSlip(site, type, isExact(receivers, type)));
  }

  private Optional<ResolvedUse.Lack> ofOwnTypes(
      Site site, Site.Receivers receivers, List<Candidate> candidates) {
    List<TypeSymbol> types =
        candidates.stream().map(candidate -> candidate.receiver().orElseThrow()).toList();
    boolean isDirect = isDirect(receivers);
    boolean isKnown =
        (types.size() <= MAX_RECEIVERS && types.stream().allMatch(type -> isOwn(type, site)))
            || (isDirect
                && types.get(0).kind == TypeSymbol.Kind.OBJECT
                && host.suppliers().isAbsentFromInstalledQt(site.name()));
    // A script that tests a member of a value which may be several things allows for others too.
    if (!isKnown || (!isDirect && (site.usage() == Usage.TESTED || isParent(receivers)))) {
      return Optional.empty();
    }
    String label =
        types.stream()
            .map(
                type ->
                    isAboutBase(site)
                        ? type.declaration
                            .map(object -> object.object().typeName())
                            .orElse(type.qmlName())
                        : type.qmlName())
            .distinct()
            .sorted()
            .collect(Collectors.joining(" or "));
    return Optional.of(
        new ResolvedUse.Lack(label, namesIn(types.get(0)), isDirect, types.get(0).position));
  }

  /** Whether a receiver is of one of the project's types. */
  private static boolean isOwn(TypeSymbol type, Site site) {
    if (type.kind == TypeSymbol.Kind.ENUM || type.hasStandIns()) {
      return !type.hasStandIns();
    } else if (type.kind == TypeSymbol.Kind.TYPE_NAME
        && Character.isUpperCase(site.name().charAt(0))) {
      return type.origin == TypeSymbol.Origin.QML && type.hasOnlyOwnEnums();
    }
    List<DeclaredType> layers =
        type.standsFor().orElse(type).withBases().stream()
            .filter(layer -> layer.origin == TypeSymbol.Origin.QML)
            .flatMap(layer -> layer.declaration.stream())
            .toList();

    return type.hasOnlyCoreBases()
        && (layers.size() > 1
            || (layers.size() == 1
                && !isAboutBase(site)
                && (layers.get(0).declaresMembers() || layers.get(0).parent() == null)));
  }

  /**
   * A binding or a handler means a member of its object's type, whatever the object adds to that
   * type.
   */
  private static boolean isAboutBase(Site site) {
    return (site.usage() == Usage.BOUND && site.action() == ResolvedUse.Action.WRITE)
        || site.action() == ResolvedUse.Action.HANDLE;
  }

  /**
   * Whether the source says which object the receiver is: by an id, a singleton's name, or the type
   * of a property.
   */
  private static boolean isDirect(Site.Receivers receivers) {
    if (isParent(receivers)) {
      return false;
    }
    return receivers.values().isConstant()
        || (receivers.operand().get().type() instanceof TypeRef.Named named
            && named.type().origin == TypeSymbol.Origin.QML
            && receivers
                .source()
                .filter(
                    source ->
                        !(source.subject() instanceof Site.Contextual name)
                            || name.meanings().stream().noneMatch(Meaning.Given.class::isInstance))
                .isPresent())
        || receivers
            .source()
            .filter(
                source ->
                    source.subject() instanceof Site.Contextual name
                        && name.meanings().stream()
                            .allMatch(
                                meaning ->
                                    meaning instanceof Meaning.Missing
                                        || (meaning instanceof Meaning.Given given
                                            && given.values().isConstant())))
            .isPresent();
  }

  /** A script or a state may give an item another parent. */
  private static boolean isParent(Site.Receivers receivers) {
    return receivers.source().filter(source -> source.name().equals("parent")).isPresent();
  }

  /** A type whose members the receiver has at least. */
  private Optional<TypeSymbol> typeOf(Site.Receivers receivers) {
    List<Value> values = receivers.values().values();
    Value only = values.size() == 1 ? values.get(0) : null;
    if (only instanceof Value.Of object) {
      return Optional.of(object.type());
    }
    TypeRef type =
        only instanceof Composite array && array.isArray
            ? new TypeRef.ListOf(TypeRef.ANY)
            : only instanceof Value.Plain plain ? plain.type() : receivers.operand().get().type();
    if (type instanceof TypeRef.Named named) {
      return Optional.of(named.type());
    }
    return symbols
        .builtIn
        .membersOf(type)
        .or(
            () ->
                type instanceof TypeRef.Basic basic
                    ? Optional.<ObjectType>ofNullable(host.cpp().qtClass(basic.type().qtClass()))
                        .map(symbols::of)
                    : Optional.empty());
  }

  private Optional<ResolvedUse.Lack> ofGlobal(Site site, String object) {
    Set<String> members = globals.membersOf(object);
    String name = site.name();
    if (members.contains(name)) {
      return Optional.empty();
    }
    // Qt.Align.Right has a dot too many.
    boolean isStartOfKey =
        site.usage() == Usage.RECEIVER
            && Character.isUpperCase(name.charAt(0))
            && members.stream()
                    .filter(
                        key ->
                            key.length() > name.length()
                                && key.startsWith(name)
                                && Character.isUpperCase(key.charAt(name.length())))
                    .count()
                > 2;
    return isStartOfKey || members.stream().anyMatch(other -> isSlip(other, name))
        ? Optional.of(new ResolvedUse.Lack(object, List.copyOf(members), true, Optional.empty()))
        : Optional.empty();
  }

  private Optional<ResolvedUse.Lack> ofKey(String name, TypeSymbol type) {
    List<String> keys =
        type.origin == TypeSymbol.Origin.QT && type.hasOnlyCoreBases()
            ? qtKeys.of(type.qmlName())
            : List.of();
    return !keys.contains(name)
            && keys.stream().anyMatch(key -> Spelling.isSlip(key, name))
            && !qtKeys.has(name)
            && !globals.membersOf("Qt").contains(name)
        ? Optional.of(new ResolvedUse.Lack(type.qmlName(), keys, true, Optional.empty()))
        : Optional.empty();
  }

  /**
   * Whether the receiver is an attached object or an object of the QML's, and so cannot be of a
   * subtype.
   */
  private static boolean isExact(Site.Receivers receivers, TypeSymbol type) {
    return (type.kind == TypeSymbol.Kind.TYPE_NAME || type.origin == TypeSymbol.Origin.QML)
        && type.hasOnlyCoreBases()
        && !type.hasStandIns()
        && isDirect(receivers);
  }

  private Optional<ResolvedUse.Lack> ofSlip(Site site, TypeSymbol type, boolean isExact) {
    List<String> members = namesIn(type);
    String name = site.name();
    String stem = name.replaceFirst("Changed$", "");
    boolean isSlip =
        !members.contains(name)
            && members.stream().anyMatch(other -> isSlip(other, name))
            && !isDeclared.test(stem)
            && !Character.isUpperCase(name.charAt(0))
            && (isExact
                || !(host.suppliers().isMemberInQt(name)
                    || host.suppliers().isMemberInQt(stem)
                    || host.cpp().hasMemberNamed(stem)));
    return isSlip
        ? Optional.of(new ResolvedUse.Lack(type.qmlName(), members, true, Optional.empty()))
        : Optional.empty();
  }

  /** Qt's signals are often in the past tense, as in {@code Component.onCompleted}. */
  private static boolean isSlip(String member, String name) {
    return Spelling.isSlip(member, name) || member.equals(name + "d") || member.equals(name + "ed");
  }

  private static List<String> namesIn(TypeSymbol type) {
    return type.members().stream().map(MemberSymbol::name).toList();
  }
}
