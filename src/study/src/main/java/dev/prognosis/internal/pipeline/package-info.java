/**
 * The main job, from a study file to judged results in their folder. Every front end calls it.
 */
package dev.prognosis.internal.pipeline;
