/** Cross-validation and the Coefficient of Prognosis, for every kind of response. */
package dev.prognosis.internal.validation;
