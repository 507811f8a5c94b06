package org.aeroir.plugin;

/** A parameter that names one file. Read it through the {@link RunContext}. */
public record FileSource(String location) {}
