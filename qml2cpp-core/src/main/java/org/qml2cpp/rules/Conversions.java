package org.qml2cpp.rules;

import java.util.Optional;
import java.util.Set;
import org.qml2cpp.symbols.EnumSymbol;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.types.ObjectType;

/**
 * Which values a type takes. Qt makes 0 of "abc" and of an object without a word, so a value that
 * is lost counts as refused.
 */
final class Conversions {
  /** From the best to the worst. */
  enum Fit {
    FITS,
    /** Qt converts it, in a way that a correct program may rely on. */
    CONVERTS,
    REFUSED
  }

  private enum Sort {
    NUMBER,
    TRUTH,
    TEXT,
    OTHER_VALUE,
    LIST,
    MAP,
    OBJECT,
    /** A declared value type. */
    STRUCT,
    PROMISE,
    FUNCTION,
    ANY
  }

  private Conversions() {}

  /** How an argument or an assigned value fits a type. */
  static Fit takes(TypeRef wanted, Operand value) {
    if (wanted instanceof TypeRef.Enumerated enumerated) {
      for (MemberSymbol.Constant key : value.keys()) {
        if (!enumOf(key).isSame(enumerated.enumeration())) {
          return ofOtherEnum(key, enumerated.enumeration());
        }
      }
    }
    Sort given = sortOf(value.type());
    Optional<String> literal = value.literal();
    return switch (sortOf(wanted)) {
      case NUMBER ->
          given == Sort.TRUTH
              ? Fit.CONVERTS
              : given == Sort.TEXT && literal.isPresent()
                  ? ofTextAsNumber(wanted, literal.get())
                  : shows(wanted, value.type());
      case TRUTH ->
          literal.isEmpty()
                  || given == Sort.TRUTH
                  || given == Sort.ANY
                  || Set.of("0", "1").contains(literal.get())
              ? shows(wanted, value.type())
              : Fit.CONVERTS;
      case TEXT ->
          given == Sort.TRUTH || (!value.keys().isEmpty() && given == Sort.NUMBER)
              ? Fit.CONVERTS
              : shows(wanted, value.type());
      case OBJECT ->
          literal.filter(Set.of("0", "", "false")::contains).isPresent()
              ? Fit.CONVERTS
              : shows(wanted, value.type());
      default -> shows(wanted, value.type());
    };
  }

  static EnumSymbol enumOf(MemberSymbol.Constant key) {
    return ((TypeRef.Enumerated) key.type()).enumeration();
  }

  /**
   * An enum of the QML's, or one with a key of the same name, may be a copy with the same numbers.
   */
  static Fit ofOtherEnum(MemberSymbol.Constant key, EnumSymbol wanted) {
    return !key.owner().isOfCpp() || wanted.keys().contains(key.name())
        ? Fit.CONVERTS
        : Fit.REFUSED;
  }

  private static Fit ofTextAsNumber(TypeRef wanted, String text) {
    boolean isKey = wanted instanceof TypeRef.Enumerated && text.matches("[A-Z]\\w*");
    return isKey || text.matches("-?\\d+(\\.\\d+)?")
        ? Fit.FITS
        : text.isEmpty() ? Fit.CONVERTS : Fit.REFUSED;
  }

  /** How a value of a type fits a property of the QML's that is bound to it, which asks less. */
  static Fit shows(TypeRef wanted, TypeRef type) {
    Sort given = sortOf(type);
    if (given == Sort.ANY) {
      return Fit.FITS;
    } else if (given == Sort.PROMISE) {
      return sortOf(wanted) == Sort.ANY ? Fit.FITS : Fit.REFUSED;
    } else if (given == Sort.FUNCTION) {
      return sortOf(wanted).compareTo(Sort.OTHER_VALUE) <= 0 ? Fit.REFUSED : Fit.FITS;
    }
    boolean isCompound = given == Sort.MAP || given == Sort.OBJECT || given == Sort.STRUCT;
    return switch (sortOf(wanted)) {
      case ANY, TRUTH, FUNCTION, PROMISE -> Fit.FITS;
      case NUMBER ->
          given == Sort.NUMBER || given == Sort.TRUTH
              ? Fit.FITS
              : isCompound || given == Sort.LIST ? Fit.REFUSED : Fit.CONVERTS;
      case TEXT -> isCompound ? Fit.REFUSED : given == Sort.LIST ? Fit.CONVERTS : Fit.FITS;
      case OTHER_VALUE ->
          given == Sort.OTHER_VALUE || given == Sort.TEXT || given == Sort.MAP
              ? Fit.FITS
              : Fit.CONVERTS;
      case LIST -> given == Sort.LIST ? Fit.FITS : shows(((TypeRef.ListOf) wanted).element(), type);
      case STRUCT ->
          given == Sort.MAP || (given == Sort.STRUCT && wanted.spelled().equals(type.spelled()))
              ? Fit.FITS
              : Fit.REFUSED;
      case MAP -> isCompound ? Fit.FITS : given == Sort.LIST ? Fit.CONVERTS : Fit.REFUSED;
      case OBJECT -> given == Sort.OBJECT && mayBeSameClass(wanted, type) ? Fit.FITS : Fit.REFUSED;
    };
  }

  /** An object may stand where a component is wanted, which wraps it. */
  private static boolean mayBeSameClass(TypeRef wanted, TypeRef given) {
    return !(wanted instanceof TypeRef.Named first)
        || !(given instanceof TypeRef.Named second)
        || first.type().label.equals(ObjectType.COMPONENT)
        || first.type().mayBe(second.type());
  }

  /** A hand-written gadget may be made from anything, by a constructor or a converter. */
  private static Sort sortOf(TypeRef type) {
    if (type instanceof TypeRef.Basic basic) {
      return switch (basic.type()) {
        case INT, REAL, UNSIGNED, LONG, INT64 -> Sort.NUMBER;
        case BOOL -> Sort.TRUTH;
        case STRING -> Sort.TEXT;
        case VOID -> Sort.ANY;
        default -> Sort.OTHER_VALUE;
      };
    } else if (type instanceof TypeRef.Opaque opaque) {
      return switch (opaque.shape()) {
        case ANYTHING, WRITTEN -> Sort.ANY;
        case MAP -> Sort.MAP;
        case OBJECT -> Sort.OBJECT;
      };
    } else if (type instanceof TypeRef.Named named) {
      return switch (named.type().kind) {
        case OBJECT -> Sort.OBJECT;
        case PROMISE -> Sort.PROMISE;
        default -> named.type().isValueType() ? Sort.STRUCT : Sort.ANY;
      };
    }
    return type instanceof TypeRef.Enumerated
        ? Sort.NUMBER
        : type instanceof TypeRef.ListOf ? Sort.LIST : Sort.FUNCTION;
  }

  /** What a value is, for a message that says that a type does not take it. */
  static String spelled(Operand value, TypeRef wanted) {
    return value.keys().stream()
        .map(Conversions::enumOf)
        .filter(
            own -> !(wanted instanceof TypeRef.Enumerated other && own.isSame(other.enumeration())))
        .findFirst()
        .map(EnumSymbol::label)
        .orElseGet(
            () ->
                value.type() instanceof TypeRef.Named object
                    ? object.type().cppClass().orElse(object.type()).label
                    : value.type().spelled());
  }
}
