/**
 * The study's settings for the reports.
 */
package dev.prognosis.internal.read.settings;
