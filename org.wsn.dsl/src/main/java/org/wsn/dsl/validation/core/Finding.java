package org.wsn.dsl.validation.core;

import java.util.List;
import org.wsn.dsl.text.Code;

/** What a check has found. It is the last datum of the EMF diagnostic that reports it. */
public record Finding(Code code, Where where, String message, List<Remedy> remedies) {}
