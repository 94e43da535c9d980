/**
 * The Eclipse workbench, a thin front end to the pipeline.
 */
package dev.prognosis.internal.eclipse;
