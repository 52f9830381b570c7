package org.qml2cpp.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.check.Unmet;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Wrapper;

/**
 * The result for one file.
 *
 * @param wrapper empty if the file has an error, or asks to be ignored
 * @param declared in place of a wrapper, the class that a file with {@code @CppType} stands for
 * @param namedClasses the classes that annotations name, if the wrapper uses any
 * @param inputs every file and directory, present or not, that the result depends on. They come in
 *     groups, each one object for the whole run, since most are the same for many files.
 * @param linked whether other files may add to it, so that it depends on them all
 */
public record Analysis(
    Optional<Wrapper> wrapper,
    Optional<DeclaredClass> declared,
    List<ProvidedClass> namedClasses,
    List<Diagnostic> diagnostics,
    Ledger uses,
    List<Unmet> unmet,
    List<Set<Path>> inputs,
    boolean linked) {}
