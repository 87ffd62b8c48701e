package org.payfile.internal.model;

import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a layout says of itself.
 *
 * @param family the name shared by the layouts that carry the same records in other syntaxes
 * @param currency that of its amounts, if it names one
 */
public record About(
    String id,
    String family,
    String title,
    String source,
    boolean provisional,
    List<String> assumptions,
    List<String> notChecked,
    @Nullable Currency currency,
    @Nullable Signature signature) {}
