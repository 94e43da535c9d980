/** The runs and their responses: values by outputs, with weights. */
package dev.prognosis.internal.response;
