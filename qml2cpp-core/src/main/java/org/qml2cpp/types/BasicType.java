package org.qml2cpp.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The value types that have a C++ counterpart, with their spellings in QML and type descriptions.
 */
public enum BasicType implements QmlType {
  BOOL("bool"),
  INT("int", "short", "ushort", "qint32", "qint16", "quint16"),
  REAL("real", "double", "qreal", "float"),
  STRING("string", "QString"),
  URL("url", "QUrl"),
  COLOR("color", "QColor"),
  DATE("date", "QDateTime"),
  POINT("point", "QPointF"),
  SIZE("size", "QSizeF"),
  RECT("rect", "QRectF"),
  FONT("font", "QFont"),
  VECTOR2D("vector2d", "QVector2D"),
  VECTOR3D("vector3d", "QVector3D"),
  VECTOR4D("vector4d", "QVector4D"),
  QUATERNION("quaternion", "QQuaternion"),
  MATRIX4X4("matrix4x4", "QMatrix4x4"),
  VAR("var", "variant", "QVariant", "QJSValue"),
  VOID("void"),

  // QML cannot declare the rest, but an alias or a typed reference can lead to one.
  UNSIGNED("uint", "quint32", "unsigned int"),
  LONG("qlonglong", "qint64", "qsizetype"),
  /** What an annotation calls a 64-bit integer whose values JavaScript can hold. */
  INT64("int64"),
  BYTES("QByteArray"),
  DAY("QDate"),
  TIME("time", "QTime"),
  WHOLE_POINT("QPoint"),
  WHOLE_SIZE("QSize"),
  WHOLE_RECT("QRect"),
  MODEL_INDEX("QModelIndex"),
  MAP("QVariantMap");

  private static final Map<String, BasicType> BY_SPELLING = bySpelling();

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> spellings;

  BasicType(String... spellings) {
    this.spellings = List.of(spellings);
  }

  public static @Nullable BasicType named(String spelling) {
    return BY_SPELLING.get(spelling);
  }

  /** Its name in QML, or in C++ if it has none there. */
  public String spelling() {
    return spellings.get(0);
  }

  /** The Qt class that holds it, if it is not built into C++. */
  public String qtClass() {
    return spellings.get(Math.min(1, spellings.size() - 1));
  }

  private static Map<String, BasicType> bySpelling() {
    Map<String, BasicType> all = new HashMap<>();
    for (BasicType type : values()) {
      for (String spelling : type.spellings) {
        all.put(spelling, type);
      }
    }
    return Map.copyOf(all);
  }
}
