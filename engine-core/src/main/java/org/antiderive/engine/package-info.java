/**
 * Term rewriting on Drools, for any subject: a {@link org.antiderive.engine.Language} of declared
 * functions and goals, and a {@link org.antiderive.engine.Rewriter} that runs DRL rules on its
 * terms. docs/engine.md has an example.
 */
package org.antiderive.engine;
