/**
 * Arrays, linear algebra, descriptive statistics and seeded random streams.
 */
package dev.prognosis.internal.math;
