package org.payfile.internal.model;

/** An expression or message as the layout spells it, with its place. */
public record Source(String text, Place place) {}
