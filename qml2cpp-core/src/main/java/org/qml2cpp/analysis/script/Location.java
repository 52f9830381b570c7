package org.qml2cpp.analysis.script;

import java.util.Comparator;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.io.SourceReader;
import org.qml2cpp.types.QmlFile;

/** A place in a QML file. */
public record Location(QmlFile unit, int offset) {
  public Position position() {
    return unit.at(offset);
  }

  /** Reading order: the given file from top to bottom, then the others. */
  public static Comparator<Location> readingOrder(QmlFile first) {
    return Comparator.<Location, Boolean>comparing(place -> place.unit() != first)
        .thenComparing(place -> place.unit().path())
        .thenComparingInt(Location::offset);
  }

  /** Checks a string from here that ends up in C++, where a wrong character would go unnoticed. */
  public String text(String value, Diagnostics diagnostics) {
    if (SourceReader.firstUndecodable(value) >= 0) {
      diagnostics.report(
          Code.INVALID_ENCODING,
          position(),
          "this name holds bytes that are not text in the configured encoding",
          SourceReader.ENCODING_FIX);
    }
    return value;
  }
}
