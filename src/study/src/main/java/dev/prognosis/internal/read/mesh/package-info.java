/** Solvers' result files: a mesh, and one quantity on it. */
@NullMarked
package dev.prognosis.internal.read.mesh;

import org.jspecify.annotations.NullMarked;
