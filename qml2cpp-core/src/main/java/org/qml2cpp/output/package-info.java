/**
 * Decides what to write, keep and delete, and does it without ever losing a user's file.
 *
 * <p>A file is ours if the {@link org.qml2cpp.output.Manifest} lists it or its first line names its
 * own path; only such a file is overwritten, and only one with that line is deleted. The {@link
 * org.qml2cpp.output.Cache} only saves time: it is checked against the disk on every run.
 */
@NullMarked
package org.qml2cpp.output;

import org.jspecify.annotations.NullMarked;
