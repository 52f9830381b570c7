/**
 * Builds the model from syntax and types. {@link org.qml2cpp.analysis.Analyzer} is the way in.
 *
 * <p>What a file offers is read off its declarations: {@code DeclaredMembers}, {@code
 * NamedObjects}. What it needs takes more. {@code ScriptScanner} finds the names in each script
 * that JavaScript does not bind. {@code Scene} lays out the objects that the engine would make,
 * through the project's components, and resolves those names in it. {@code DirectFlow} follows a
 * context name or a required property through bindings and aliases. Where it ends up makes it a
 * plain value, a backend ({@code MemberFinder}) or a model ({@code RoleFinder}).
 */
@NullMarked
package org.qml2cpp.analysis;

import org.jspecify.annotations.NullMarked;
