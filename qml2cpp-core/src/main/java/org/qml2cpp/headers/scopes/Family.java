package org.qml2cpp.headers.scopes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The kinds of Qt's and the standard library's types that hold other values. */
public enum Family {
  POINTER(
      "QPointer QSharedPointer QScopedPointer QWeakPointer QSharedDataPointer QExplicitlySharedDataPointer unique_ptr shared_ptr weak_ptr optional reference_wrapper atomic QAtomicPointer"),
  LIST(
      "QList QVector QQueue QStack QSet QVarLengthArray QQmlListProperty vector list deque set array initializer_list QStringList QByteArrayList QVariantList QObjectList QJsonArray"),
  MAP("QMap QHash QMultiMap QMultiHash map unordered_map QVariantMap QVariantHash QJsonObject"),
  PAIR("QPair pair"),
  TEXT(
      "QString QByteArray QUrl QLatin1String QLatin1StringView QStringView QAnyStringView QByteArrayView string string_view"),
  VARIANT("QVariant QJSValue QJsonValue"),
  OTHER("");

  private static final Map<String, Family> BY_NAME = byName();
  private static final Type ANY = Type.library("QVariant");

  private final String names;

  Family(String names) {
    this.names = names;
  }

  private static Map<String, Family> byName() {
    Map<String, Family> all = new HashMap<>();
    for (Family family : values()) {
      for (String name : family.names.split(" ", -1)) {
        all.put(name.startsWith("Q") ? name : "std::" + name, family);
        all.put(name, family);
      }
    }
    return all;
  }

  public static Family of(Type type) {
    return type.plain() instanceof Type.Library library
        ? BY_NAME.getOrDefault(library.name(), OTHER)
        : OTHER;
  }

  /** What a list or a smart pointer holds, or the values of a map. */
  public static Type elementOf(Type container) {
    Type type = container.plain();
    List<Type> arguments = type.arguments();
    int index = of(type) == MAP || of(type) == PAIR ? 1 : 0;
    return switch (type.name()) {
      case "QStringList" -> Type.library("QString");
      case "QByteArrayList" -> Type.library("QByteArray");
      case "QObjectList" -> new Type.Pointer(Type.library("QObject"));
      case "QVariantList", "QVariantMap", "QVariantHash", "QJsonArray", "QJsonObject" -> ANY;
      case "QQmlListProperty" ->
          arguments.isEmpty() ? Type.unknown() : new Type.Pointer(arguments.get(0));
      default ->
          of(type) != OTHER && index < arguments.size() ? arguments.get(index) : Type.unknown();
    };
  }

  /** The keys of a map, or the first of a pair. */
  public static Type keyOf(Type container) {
    List<Type> arguments = container.plain().arguments();
    return arguments.isEmpty() ? Type.library("QString") : arguments.get(0);
  }

  /** What {@code ->} gives. */
  public static Type pointee(Type type) {
    return (of(type) == POINTER ? elementOf(type) : type).plain();
  }
}
