/** The loop that fits, proposes runs and has them solved, and the strategies by which it chooses them. */
package dev.prognosis.internal.adaptive;
