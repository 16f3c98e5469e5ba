package org.wsn.dsl.ide;

/** The generated bindings for the language server. */
public class WsnIdeModule extends AbstractWsnIdeModule {}
