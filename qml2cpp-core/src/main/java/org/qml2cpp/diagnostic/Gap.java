package org.qml2cpp.diagnostic;

import org.jspecify.annotations.Nullable;

/**
 * Something that a run cannot see, such as a module, a base class or the class of a context name.
 *
 * @param name what it is called; gaps with the same reason and name are one in a report
 * @param place where it enters the project; null if only its uses have places
 * @param fix what makes it visible
 */
public record Gap(Reason reason, String name, @Nullable Position place, String fix) {
  /** Stands for any value of QML's or JavaScript's own of which nothing is known. */
  public static final Gap NOT_CPP = new Gap(Reason.NOT_CPP, "", null, "");

  /** Stands for what a script gets from {@code JSON.parse}, which holds nothing of C++'s. */
  public static final Gap PARSED = new Gap(Reason.NOT_CPP, "JSON.parse()", null, "");

  /** Stands for the objects that a wrapper provides. */
  public static final Gap INFERRED = new Gap(Reason.INFERRED, "", null, "");

  /** Whether the uses behind it may be uses of C++. */
  public boolean isCounted() {
    return reason != Reason.NOT_CPP;
  }

  /** Of two gaps that hide the same use, the one to name. */
  public static Gap worse(@Nullable Gap first, Gap second) {
    return first != null && (first.isCounted() || second.equals(NOT_CPP)) ? first : second;
  }

  public static Gap unknownImport(String uri, Position place) {
    return new Gap(
        Reason.UNKNOWN_IMPORT,
        uri,
        place,
        "add the directory that holds the module to importPaths");
  }

  public static Gap unknownName(String name, Position place) {
    return new Gap(
        Reason.UNKNOWN_NAME,
        name,
        place,
        "correct the name; if C++ provides it, give it its class in contextTypes, or add its module to importPaths");
  }

  public static Gap missingClass(String name, Position place) {
    return new Gap(
        Reason.OPEN_CLASS,
        name,
        place,
        name.endsWith(".qml")
            ? "this file is missing; if the build makes it, build before you run lint"
            : "list the project's directory and that of the header of "
                + name
                + " in cppDirectories; if the build makes it, set cmakeBuildDirectory");
  }

  public static Gap untypedValue(String name, @Nullable Position place) {
    return new Gap(
        Reason.UNTYPED_VALUE,
        name,
        place,
        "if it is an object, give it its class in the C++, or in the QML with 'as' or a typed property");
  }

  public static Gap runTimeData(String name, Position place) {
    return new Gap(
        Reason.RUN_TIME_DATA,
        name,
        place,
        "copy the data into a class with Q_GADGET, or into a map with literal keys");
  }

  public static Gap notFollowed(String name, Position place) {
    return new Gap(
        Reason.NOT_FOLLOWED,
        name,
        place,
        "hand the object over in a property or a parameter that has its type");
  }

  public static Gap skippedFile(Position start) {
    return new Gap(
        Reason.SKIPPED_FILE,
        String.valueOf(start.file().path().getFileName()),
        start,
        "mend the file, or name it in excludes");
  }
}
