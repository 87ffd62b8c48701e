package org.payfile.internal.engine;

import java.time.Clock;
import java.util.Map;
import org.payfile.DateOrder;
import org.payfile.Limits;

/** What a user can set on a layout. Parameters are held as their text. Immutable. */
public record Settings(
    Clock clock, Map<String, String> parameters, DateOrder dateOrder, Limits limits) {}
