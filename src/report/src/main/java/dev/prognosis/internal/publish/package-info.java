/**
 * Renders a study's reports for the pipeline, and the page that lists several studies.
 */
package dev.prognosis.internal.publish;
