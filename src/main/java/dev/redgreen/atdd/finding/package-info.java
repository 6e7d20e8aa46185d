/**
 * What every goal ends in: findings, the rules that raise them, and the policy and waivers that weigh them. The few
 * tools that unrelated packages share are here too.
 */
@NullMarked
package dev.redgreen.atdd.finding;

import org.jspecify.annotations.NullMarked;
