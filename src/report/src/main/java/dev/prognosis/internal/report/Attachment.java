package dev.prognosis.internal.report;

/** A file to be kept within the PDF, such as the study or results.json. */
public record Attachment(String name, String mediaType, String description, byte[] bytes) {}
