package org.payfile.internal.syntax.csv;

/**
 * How rows end and go on, where that is not by line endings alone.
 *
 * @param terminator the text that ends a row, or an empty string
 * @param optional whether a line ending alone ends a row too, so that the terminator may also be
 *     data
 * @param continuation the first cell of a line that carries on the row before, or an empty string
 * @param length the most characters that a writer puts in a line; 0 for no limit
 * @param lengthFrom the name of the field that gives that length instead, or an empty string
 */
public record RecordEnds(
    String terminator, boolean optional, String continuation, int length, String lengthFrom) {}
