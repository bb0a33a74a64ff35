package org.antiderive.internal.risch;

import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Term;

/**
 * An element that equals k*r(v)*v', for a piecewise constant k and a function r whose integral the
 * rules know in special functions.
 *
 * @param outer r, as a term in x; without the factor E^x where the family says so
 * @param inner v
 */
record Candidate(Special.Family family, Ratio value, Term factor, Term outer, Ratio inner) {}
