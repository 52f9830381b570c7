package org.qml2cpp.cpp;

import java.util.List;
import java.util.Optional;
import org.qml2cpp.model.ModuleContents;

/**
 * What a C++ build needs to know of a run. Paths have slashes.
 *
 * @param sourceDirectory the way there from the output directory
 * @param scaffoldDirectory the way there from the output directory
 * @param generated the generated files, under the output directory
 * @param sources the QML files that C++ is generated from
 * @param families the generated sources of each QML file
 * @param scaffolds the user's classes, under the scaffold directory and without an extension
 * @param resources the QML and its assets, under the source directory
 */
public record BuildLayout(
    String sourceDirectory,
    String scaffoldDirectory,
    List<String> generated,
    List<String> sources,
    List<List<String>> families,
    List<String> scaffolds,
    List<String> resources,
    Optional<ModuleContents> module) {}
