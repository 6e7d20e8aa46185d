/** A test reduced to what it requires: claims about terms, and the conditions under which each is checked. */
@NullMarked
package dev.redgreen.atdd.source.tests.model;

import org.jspecify.annotations.NullMarked;
