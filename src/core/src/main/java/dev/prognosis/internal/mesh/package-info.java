/** Meshes: their cells, sizes and surfaces, and the interpolation from one to another. */
package dev.prognosis.internal.mesh;
