/**
 * The language in which checks are compared: a {@code Term} is an expression, and a {@code Claim} says something about
 * one. Both take the same form however a test spells them.
 */
@NullMarked
package dev.redgreen.atdd.source.tests.claim;

import org.jspecify.annotations.NullMarked;
