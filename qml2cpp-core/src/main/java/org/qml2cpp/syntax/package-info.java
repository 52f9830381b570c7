/**
 * Turns bytes into an immutable syntax tree, and is the only package that sees ANTLR.
 *
 * <p>{@link org.qml2cpp.syntax.SourceReader} decodes, {@code Tokenizer} splits, the grammar parses,
 * and two builders keep what later stages need: {@link org.qml2cpp.syntax.Document} for the QML and
 * {@link org.qml2cpp.syntax.Script} for its JavaScript. Nothing here knows what a name means.
 */
@NullMarked
package org.qml2cpp.syntax;

import org.jspecify.annotations.NullMarked;
